package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;

/** Values that are an object of texts by language. */
public final class Translations {
  /** The language of text that names none, and the first to stand in for a missing one. */
  public static final String FIRST = "en";

  private Translations() {}

  /** The text in a language, else in its base language, else in English, else in any. */
  public static String pick(JsonNode value, String language) {
    return Stream.of(language, language.replaceFirst("-.*", ""), FIRST)
        .map(value::path)
        .filter(JsonNode::isTextual)
        .findFirst()
        .or(() -> value.valueStream().findFirst())
        .map(JsonNode::asText)
        .orElse("");
  }

  /** Any column's value as text for a reader of a language. */
  public static String words(Column column, JsonNode value, String language) {
    return switch (column.storage()) {
      case TRANSLATED -> pick(value, language);
      case FILE -> value.path("name").asText("");
      default -> value.isBigDecimal() ? value.decimalValue().toPlainString() : value.asText("");
    };
  }

  /** The change that leaves a column with exactly this value, and no other language. */
  public static JsonNode replacing(JsonNode stored, JsonNode value, Column column) {
    if (column.storage() != Kind.Storage.TRANSLATED || !(value instanceof ObjectNode texts)) {
      return value;
    }
    ObjectNode change = Nodes.object();
    Nodes.names(stored).forEach(change::putNull);
    return change.setAll(texts);
  }

  /** The languages that a change names replace the stored ones, and null removes one. */
  public static JsonNode merge(JsonNode stored, JsonNode change) {
    if (!(change instanceof ObjectNode texts)) {
      return change;
    }
    ObjectNode merged = stored instanceof ObjectNode old ? old.deepCopy() : Nodes.object();
    merged.setAll(texts);
    merged.removeIf(JsonNode::isNull);
    return merged.isEmpty() ? NullNode.getInstance() : merged;
  }
}
