package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells out a schema's short forms. What is malformed is left for the reader to name. */
public final class LongForm {
  private static final Pattern SHORT =
      Pattern.compile(
          "\\s*([*?]*)\\s*(\\w+)\\s*(?:\\(\\s*(\\d{1,8})\\s*(?:,\\s*(\\d{1,3})\\s*)?\\))?\\s*");

  private static final Set<String> TIMES = Set.of("created_at", "updated_at");

  private LongForm() {}

  /** A copy of a document's objects, by name. */
  static ObjectNode objects(JsonNode document) {
    ObjectNode objects =
        document.path("objects") instanceof ObjectNode given ? given.deepCopy() : Nodes.object();
    for (JsonNode each : objects) {
      if (each instanceof ObjectNode object) {
        expand(object);
      }
    }
    return objects;
  }

  private static void expand(ObjectNode object) {
    if (object.path("columns") instanceof ObjectNode columns) {
      Nodes.names(columns).forEach(name -> columns.set(name, column(name, columns.get(name))));
    }
    if (object.path("behaviors") instanceof ArrayNode names
        && names.valueStream().allMatch(JsonNode::isTextual)) {
      ObjectNode behaviors = object.putObject("behaviors");
      names.forEach(name -> behaviors.putObject(name.asText()));
    }
    if (object.path("behaviors") instanceof ObjectNode behaviors) {
      Nodes.names(behaviors).stream()
          .filter(name -> behaviors.get(name).isNull() || behaviors.get(name).booleanValue())
          .forEach(behaviors::putObject);
    }
    if (object.path("indexes") instanceof ObjectNode indexes) {
      for (String name : Nodes.names(indexes)) {
        if (indexes.get(name) instanceof ArrayNode columns) {
          indexes.putObject(name).set("columns", columns);
        }
      }
    }
  }

  /** One column's definition as an object. */
  public static JsonNode column(String name, JsonNode given) {
    if (given.isNull()) {
      return bare(name);
    }
    JsonNode node =
        given.isTextual() ? Nodes.object().put("type", given.asText()) : given.deepCopy();
    if (node instanceof ObjectNode column) {
      spellOutType(column);
    }
    return node;
  }

  private static ObjectNode bare(String name) {
    ObjectNode column = Nodes.object();
    if (name.equals("id")) {
      column.put("type", "auto").put("primaryKey", true);
    } else if (TIMES.contains(name)) {
      column.put("type", "timestamp").put("readOnly", true);
    } else if (name.endsWith("_id")) {
      column.put("type", "auto_link").put("required", false);
    }
    return column;
  }

  private static void spellOutType(ObjectNode column) {
    Matcher parts = SHORT.matcher(column.path("type").asText(""));
    Kind kind = parts.matches() ? Kind.named(parts.group(2)) : null;
    if (kind == null) {
      return;
    }
    column.put("type", kind.label());
    if (parts.group(1).contains("*")) {
      column.put("primaryKey", true);
    }
    if (parts.group(1).contains("?")) {
      column.put("required", false);
    }
    if (parts.group(3) != null) {
      column.put("size", Integer.parseInt(parts.group(3)));
    }
    if (parts.group(4) != null) {
      column.put("scale", Integer.parseInt(parts.group(4)));
    }
  }
}
