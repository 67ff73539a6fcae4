package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One column of a content type.
 *
 * @param size the most characters, or of a decimal the most digits; 0 for no limit
 * @param fallback the default, in the form in which rows hold it
 * @param backfill what the rows that exist get when the column is added, if not the default
 * @param choices the only values allowed; of a file, the extensions. Empty for any.
 */
public record Column(
    String name,
    Kind kind,
    int size,
    int scale,
    Set<Flag> flags,
    @Nullable JsonNode fallback,
    @Nullable JsonNode backfill,
    @Nullable Reference reference,
    @Nullable String renamedFrom,
    String label,
    @Nullable String description,
    List<String> choices) {

  /** What is true of a column. */
  public enum Flag {
    KEY,
    REQUIRED,
    UNIQUE,
    INDEX,
    /** Only a behaviour or the database sets it. */
    READ_ONLY,
    /** Only those who may change a row see it. */
    PRIVATE
  }

  /** What becomes of a row when the row that it refers to is deleted. */
  public enum OnDelete {
    CASCADE,
    SETNULL,
    RESTRICT
  }

  /** Points at the key of the type whose {@link ContentType#id} is {@code target}. */
  public record Reference(String target, OnDelete onDelete) {}

  public boolean is(Flag flag) {
    return flags.contains(flag);
  }

  public Kind.Storage storage() {
    return kind.storage();
  }

  public boolean isFile() {
    return kind == Kind.FILE;
  }

  public boolean isSortable() {
    return !kind.isLong() && !isFile();
  }

  public String sqlType() {
    if (kind == Kind.DECIMAL) {
      return "numeric(" + size + "," + scale + ")";
    }
    return kind.sql().equals("varchar") ? "varchar(" + size + ")" : kind.sql();
  }

  /** The name under which the row that it refers to is included: {@code forum} for forum_id. */
  public String relation() {
    return name.endsWith("_id") ? name.substring(0, name.length() - 3) : name + "_row";
  }

  /** With the type of the key that it refers to. */
  Column typedAs(Column key) {
    Kind linked = key.kind() == Kind.AUTO ? Kind.AUTO_LINK : key.kind();
    return new Column(
        name,
        linked,
        key.size(),
        0,
        flags,
        fallback,
        backfill,
        reference,
        renamedFrom,
        label,
        description,
        choices);
  }
}
