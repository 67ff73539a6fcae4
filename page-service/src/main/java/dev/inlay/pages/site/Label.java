package dev.inlay.pages.site;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Names;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A short text: one for every language, or an object of them by language. */
public record Label(SortedMap<String, String> texts) {
  private static final String ANY = "";
  private static final Pattern LINE = Pattern.compile("(?=.*\\S)[^\\p{Cntrl}]{1,200}");

  /** Null if the field is absent. */
  static @Nullable Label read(Field label) {
    SortedMap<String, String> texts = new TreeMap<>();
    if (label.node().isObject()) {
      label
          .entries()
          .forEach(
              (language, text) -> {
                if (!Names.LANGUAGE.matcher(language).matches()) {
                  text.fault(Names.LANGUAGE_EXPECTED + " as its key");
                }
                texts.put(language, line(text));
              });
    } else if (label.isPresent()) {
      texts.put(ANY, line(label));
    }
    return texts.isEmpty() ? null : new Label(texts);
  }

  private static String line(Field text) {
    return text.matching(LINE, "one line of up to 200 characters");
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static @Nullable Label fromJson(JsonNode node) {
    return read(Field.root(Json.tree(Map.of("label", node))).get("label"));
  }

  @JsonValue
  Object toJson() {
    String plain = texts.get(ANY);
    return plain == null ? texts : plain;
  }

  /** The text in a language, else in the app's first, else in any. */
  public String in(String language, String first) {
    return texts.getOrDefault(
        language, texts.getOrDefault(first, texts.values().iterator().next()));
  }
}
