package dev.inlay.content.schema;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column's type. It picks the storage, the validation and the form field. */
public enum Kind {
  VARCHAR(Storage.TEXT, "varchar", false),
  LONGVARCHAR(Storage.TEXT, "text", false),
  SMALLINT(Storage.WHOLE, "smallint", false),
  INTEGER(Storage.WHOLE, "integer", false),
  BIGINT(Storage.WHOLE, "bigint", false),
  DOUBLE(Storage.FRACTION, "double precision", false),
  DECIMAL(Storage.FRACTION, "numeric", false),
  BOOLEAN(Storage.FLAG, "boolean", false),
  TIMESTAMP(Storage.TIME, "timestamptz", false),
  DATE(Storage.DAY, "date", false),
  AUTO(Storage.WHOLE, "bigint", true),
  AUTO_LINK(Storage.WHOLE, "bigint", true),
  UINTEGER(Storage.WHOLE, "bigint", true),
  SHORT_INTEGER(Storage.WHOLE, "smallint", true),
  REAL(Storage.FRACTION, "double precision", true),
  BINARY(Storage.FLAG, "boolean", true),
  MEMBER(Storage.TEXT, "varchar", true),
  GROUP(Storage.TEXT, "varchar", true),
  TIME(Storage.TIME, "timestamptz", true),
  SHORT_TEXT(Storage.TEXT, "varchar", true),
  LONG_TEXT(Storage.TEXT, "text", true),
  ID_TEXT(Storage.TEXT, "varchar", true),
  SHORT_TRANS(Storage.TRANSLATED, "jsonb", true),
  LONG_TRANS(Storage.TRANSLATED, "jsonb", true),
  COMCODE(Storage.TEXT, "text", true),
  IP(Storage.TEXT, "varchar", true),
  LANGUAGE_NAME(Storage.TEXT, "varchar", true),
  EMAIL(Storage.TEXT, "varchar", true),
  URLPATH(Storage.TEXT, "varchar", true),
  FILE(Storage.FILE, "jsonb", true);

  /** The shapes that values have. */
  public enum Storage {
    TEXT,
    WHOLE,
    FRACTION,
    FLAG,
    TIME,
    DAY,
    TRANSLATED,
    FILE
  }

  private static final Map<String, Kind> ALIASES =
      Map.of(
          "char", VARCHAR,
          "text", LONGVARCHAR,
          "clob", LONGVARCHAR,
          "int", INTEGER,
          "tinyint", SMALLINT,
          "float", DOUBLE,
          "numeric", DECIMAL,
          "bool", BOOLEAN,
          "datetime", TIMESTAMP);

  private final Storage storage;
  private final String sql;
  private final boolean hasMeaning;

  Kind(Storage storage, String sql, boolean hasMeaning) {
    this.storage = storage;
    this.sql = sql;
    this.hasMeaning = hasMeaning;
  }

  /** In either letter case; null if there is no such type. */
  static @Nullable Kind named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(kind -> kind.label().equals(lower))
        .findFirst()
        .orElseGet(() -> ALIASES.get(lower));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Storage storage() {
    return storage;
  }

  /** PostgreSQL's name for it, without a size. */
  public String sql() {
    return sql;
  }

  /** These refuse null unless they are marked; SQL's own types allow it unless it is required. */
  boolean hasMeaning() {
    return hasMeaning;
  }

  public boolean isLong() {
    return sql.equals("text") || this == LONG_TRANS;
  }

  public boolean isWords() {
    return storage == Storage.TEXT || storage == Storage.TRANSLATED;
  }

  /** The most characters or digits that it holds unless told; 0 for no limit. */
  int usualSize() {
    return switch (this) {
      case ID_TEXT -> 80;
      case IP, LANGUAGE_NAME -> 45;
      case URLPATH -> 2_000;
      case DECIMAL -> 18;
      default -> sql.equals("varchar") || this == SHORT_TRANS ? 255 : 0;
    };
  }

  public long min() {
    return this == UINTEGER ? 0 : -max() - 1;
  }

  public long max() {
    return switch (this) {
      case SMALLINT, SHORT_INTEGER -> Short.MAX_VALUE;
      case INTEGER -> Integer.MAX_VALUE;
      case UINTEGER -> 0xFFFF_FFFFL;
      default -> Long.MAX_VALUE;
    };
  }
}
