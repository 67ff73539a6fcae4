package dev.inlay.contracts.manifest;

import dev.inlay.contracts.json.Field;
import org.jspecify.annotations.Nullable;

/**
 * A kind of document that an addon may send to search.
 *
 * @param title what the search page calls it
 */
public record SearchType(@Nullable String title) {
  static SearchType read(Field type) {
    return new SearchType(type.allowing("title").get("title").optionalText());
  }
}
