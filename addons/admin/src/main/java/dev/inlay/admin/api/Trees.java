package dev.inlay.admin.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import java.util.List;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Small readers and writers for the API's documents. */
public final class Trees {
  private Trees() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  public static ArrayNode array(Stream<String> texts) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    texts.forEach(array::add);
    return array;
  }

  /** A copy of an object; an empty one for anything else. */
  public static ObjectNode copy(JsonNode node) {
    return node instanceof ObjectNode object ? object.deepCopy() : object();
  }

  /** Empty for what is absent or null, and JSON for a list or an object. */
  public static String text(JsonNode value) {
    return value.isContainerNode() ? value.toString() : value.asText("");
  }

  public static String text(JsonNode object, String key) {
    return text(object.path(key));
  }

  public static List<String> texts(JsonNode list) {
    return list.valueStream().map(Trees::text).toList();
  }

  public static List<JsonNode> list(JsonNode list) {
    return list.valueStream().toList();
  }

  public static List<String> column(List<JsonNode> rows, String key) {
    return rows.stream().map(row -> text(row, key)).toList();
  }

  /** An object's members, each with its key added as {@code name}. */
  public static List<JsonNode> named(JsonNode object) {
    return object
        .propertyStream()
        .<JsonNode>map(entry -> copy(entry.getValue()).put("name", entry.getKey()))
        .toList();
  }

  /** As people write it; empty for an empty object. */
  public static String yaml(JsonNode value) {
    if (value.isEmpty() && !value.isTextual()) {
      return "";
    }
    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    return new Yaml(options).dump(Json.read(value.toString(), Object.class));
  }
}
