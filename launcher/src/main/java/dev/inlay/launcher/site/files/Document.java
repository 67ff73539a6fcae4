package dev.inlay.launcher.site.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A tree of settings that knows where each was written.
 *
 * @param places a file and a line, by the path of a field as the API's faults write it; the empty
 *     path is that of the whole
 */
public record Document(JsonNode body, Map<String, String> places) {
  private static final Pattern LAST_STEP = Pattern.compile("(^|[.\\[])[^.\\[]*$");

  public static Document empty(String place) {
    return new Document(JsonNodeFactory.instance.objectNode(), Map.of("", place));
  }

  /** Parses YAML or JSON. An empty file is an empty object. */
  static Document parse(String file, String text) {
    JsonNode body = Documents.parse(text);
    return new Document(
        body.isNull() || body.isMissingNode() ? JsonNodeFactory.instance.objectNode() : body,
        YamlLines.of(file, text));
  }

  /** Where a field is; for one that is missing, where the nearest thing around it is. */
  public String placeOf(String field) {
    String path = field;
    while (!path.isEmpty() && !places.containsKey(path)) {
      path = LAST_STEP.matcher(path).replaceFirst("");
    }
    return places.getOrDefault(path, "the site");
  }

  public String place() {
    return placeOf("");
  }

  boolean has(String key) {
    return body.hasNonNull(key);
  }

  Document child(String key) {
    return part(body.path(key), key);
  }

  Document item(int index) {
    return part(body.path(index), "[" + index + "]");
  }

  /** An object's members that are not null, in their order. */
  Map<String, Document> children() {
    Map<String, Document> children = new LinkedHashMap<>();
    body.properties().stream()
        .filter(member -> !member.getValue().isNull())
        .forEach(member -> children.put(member.getKey(), child(member.getKey())));
    return children;
  }

  private Document part(JsonNode node, String step) {
    Map<String, String> inner = new HashMap<>(Map.of("", placeOf(step)));
    places.forEach(
        (path, place) -> {
          if (path.startsWith(step + ".") || path.startsWith(step + "[")) {
            inner.put(path.substring(step.length()).replaceFirst("^\\.", ""), place);
          }
        });
    return new Document(node, inner);
  }

  Document without(String... keys) {
    return new Document(((ObjectNode) body.deepCopy()).remove(List.of(keys)), places);
  }

  /** This as the one member of an object. */
  public Document under(String key) {
    Map<String, String> outer = new HashMap<>(Map.of("", place()));
    places.forEach(
        (path, place) ->
            outer.put(key + (path.isEmpty() || path.startsWith("[") ? "" : ".") + path, place));
    return new Document(JsonNodeFactory.instance.objectNode().set(key, body), outer);
  }

  /** With a later object over this one: objects merge, a null removes, and all else replaces. */
  Document merge(Document later) {
    Map<String, String> all = new HashMap<>(places);
    all.putAll(later.places);
    all.put("", place());
    return new Document(merge(body, later.body), all);
  }

  private static JsonNode merge(JsonNode earlier, JsonNode later) {
    if (!earlier.isObject() || !later.isObject()) {
      return later;
    }
    ObjectNode merged = earlier.deepCopy();
    for (Map.Entry<String, JsonNode> member : later.properties()) {
      if (member.getValue().isNull() && merged.has(member.getKey())) {
        merged.remove(member.getKey());
      } else {
        merged.set(member.getKey(), merge(merged.path(member.getKey()), member.getValue()));
      }
    }
    return merged;
  }
}
