package dev.inlay.content.csv;

import dev.inlay.content.row.Row;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Translations;
import org.jspecify.annotations.Nullable;

/**
 * One column of a file.
 *
 * @param language of a translated column, the one that it holds
 */
record Heading(Column column, @Nullable String language) {

  String name() {
    return language == null ? column.name() : column.name() + "." + language;
  }

  /** A row's value as text, not yet guarded. */
  String text(Row row) {
    return language == null
        ? row.words(column.name(), Translations.FIRST)
        : row.get(column.name()).path(language).asText("");
  }
}
