package dev.inlay.sdk.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import java.util.List;

/** Writes annotations' values, in which empty text means absent. */
final class Nodes {
  private Nodes() {}

  static void putText(ObjectNode node, String key, String text) {
    if (!text.isEmpty()) {
      node.put(key, text);
    }
  }

  static void putList(ObjectNode node, String key, List<String> texts) {
    if (!texts.isEmpty()) {
      texts.forEach(node.putArray(key)::add);
    }
  }

  static void putAccess(ObjectNode node, String[] access) {
    if (access.length == 1 && List.of("public", "member").contains(access[0])) {
      node.put("access", access[0]);
    } else {
      List.of(access).forEach(node.putArray("access")::add);
    }
  }

  /** A new entry. A second of one name is a mistake, not an override. */
  static ObjectNode entry(ObjectNode parent, String section, String name) {
    if (parent.path(section).has(name)) {
      throw new IllegalArgumentException(section + "." + name + " is declared twice");
    }
    return parent.withObjectProperty(section).putObject(name);
  }

  /**
   * Text as a number or a flag. What is neither stays text, for the manifest's reader to refuse.
   */
  static JsonNode literal(String text) {
    return text.matches("true|false|-?(0|[1-9][0-9]*)(\\.[0-9]+)?")
        ? Documents.parseJson(text)
        : JsonNodeFactory.instance.textNode(text);
  }
}
