package dev.inlay.contracts.manifest;

import dev.inlay.contracts.json.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads an object whose keys are names that the addon chose, in their order. */
final class NamedEntries {
  private NamedEntries() {}

  static <T> Map<String, T> bySlug(Field object, Function<Field, T> reader) {
    return read(object, Names.SLUG, Names.SLUG_EXPECTED, reader);
  }

  static <T> Map<String, T> byIdentifier(Field object, Function<Field, T> reader) {
    return read(object, Names.IDENTIFIER, Names.IDENTIFIER_EXPECTED, reader);
  }

  private static <T> Map<String, T> read(
      Field object, Pattern shape, String expected, Function<Field, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    object
        .entries()
        .forEach(
            (name, entry) -> {
              if (!shape.matcher(name).matches()) {
                entry.fault("a name of " + expected);
              }
              values.put(name, reader.apply(entry));
            });
    return Collections.unmodifiableMap(values);
  }
}
