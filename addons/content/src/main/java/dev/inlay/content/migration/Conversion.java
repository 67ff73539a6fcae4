package dev.inlay.content.migration;

import dev.inlay.content.schema.Kind.Storage;
import dev.inlay.content.schema.Translations;
import dev.inlay.content.sql.Statement;
import org.jspecify.annotations.Nullable;

/** How a column's values become those of another type. */
record Conversion(Table.Slot from, Table.Slot to) {
  private static final String FIRST = Statement.literal(Translations.FIRST);

  /** The new value, as SQL. */
  String of(String column) {
    if (from.storage() == Storage.FILE || to.storage() == Storage.FILE) {
      return "cast(null as " + to.type() + ")";
    }
    if (to.storage() == Storage.TRANSLATED) {
      return "case when %1$s is not null then jsonb_build_object(%2$s, %1$s::text) end"
          .formatted(column, FIRST);
    }
    String value =
        from.storage() == Storage.TRANSLATED
            ? "coalesce(%1$s ->> %2$s, jsonb_path_query_first(%1$s, '$.*') #>> '{}')"
                .formatted(column, FIRST)
            : column;
    if (from.storage() == Storage.FLAG && isNumber(to)) {
      value += "::integer";
    } else if (isNumber(from) && to.storage() == Storage.FLAG) {
      value += " <> 0";
    } else if (from.storage() == Storage.TEXT && to.storage() != Storage.TEXT) {
      value = "nullif(trim(" + value + "), '')";
    }
    return "cast(" + value + " as " + to.type() + ")";
  }

  /** The rows that may lose something, as a condition; null if none can. */
  @Nullable String losesWhere(String column) {
    if (from.storage() == Storage.FILE
        || to.storage() == Storage.FILE
        || from.storage() == Storage.TRANSLATED) {
      return column + " is not null";
    }
    if (to.type().equals("text") || to.storage() == Storage.TRANSLATED) {
      return null;
    }
    if (to.storage() == Storage.TEXT) {
      return "cast(%1$s as %2$s) <> %1$s::text".formatted(column, to.type());
    }
    // A whole number that doesn't fit fails the migration, and is never cut.
    boolean exact =
        (from.storage() == Storage.WHOLE && to.storage() == Storage.WHOLE)
            || (from.storage() == Storage.DAY && to.storage() == Storage.TIME)
            || (from.storage() == Storage.FLAG && isNumber(to));
    if (exact) {
      return null;
    }
    return isNumber(from) && isNumber(to)
        ? "cast(%1$s as %2$s)::numeric <> %1$s::numeric".formatted(column, to.type())
        : column + " is not null";
  }

  private static boolean isNumber(Table.Slot slot) {
    return slot.storage() == Storage.WHOLE || slot.storage() == Storage.FRACTION;
  }
}
