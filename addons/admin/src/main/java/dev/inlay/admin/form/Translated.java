package dev.inlay.admin.form;

import static dev.inlay.admin.html.Text.say;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Text;
import java.util.List;

/** A text that the API takes either plain or as an object by language. */
public record Translated(String key, List<String> languages) {
  /** Makes a plain text the default language's, so that each language has a path. */
  public ObjectNode spread(JsonNode document) {
    ObjectNode copy = Trees.copy(document);
    if (copy.path(key).isTextual()) {
      copy.set(key, Trees.object().set(languages.get(0), copy.get(key)));
    }
    return copy;
  }

  public List<Input> inputs(Text label, Control control) {
    return languages.stream()
        .map(
            language ->
                Input.of(
                    key + "." + language,
                    languages.size() == 1
                        ? label
                        : say("IN_LANGUAGE", label, Text.language(language)),
                    control))
        .toList();
  }

  /** Undoes {@link #spread}, and drops the languages that were left blank. */
  public ObjectNode gather(ObjectNode document) {
    ObjectNode texts = document.withObjectProperty(key).removeIf(each -> each.asText().isBlank());
    if (texts.isEmpty()) {
      document.remove(key);
    } else if (texts.size() == 1 && texts.has(languages.get(0))) {
      document.set(key, texts.get(languages.get(0)));
    }
    return document;
  }
}
