package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays a site's override over an addon's schema, and notes where each part came from. */
final class Merge {
  static final String ADDON = "addon";
  static final String OVERRIDE = "override";

  private static final List<String> GROUPS = List.of("columns", "indexes", "behaviors", "access");

  private Merge() {}

  /** The override's objects, under the names that the schema's declared renames give them. */
  static ObjectNode following(ObjectNode own, JsonNode override) {
    ObjectNode site = LongForm.objects(override);
    follow(own, site);
    for (String name : Nodes.names(site)) {
      if (site.get(name).path("columns") instanceof ObjectNode columns) {
        follow(own.path(name).path("columns"), columns);
      }
    }
    return site;
  }

  private static void follow(JsonNode own, ObjectNode site) {
    for (String name : Nodes.names(own)) {
      String former = own.get(name).path("renamedFrom").asText("");
      if (site.has(former) && !own.has(former) && !site.has(name)) {
        site.set(name, site.remove(former));
      }
    }
  }

  /**
   * The merged objects.
   *
   * @param origins is given each part's origin, by a path such as {@code Topic.columns.email}
   */
  static ObjectNode of(ObjectNode own, ObjectNode site, Map<String, String> origins) {
    note(own, ADDON, origins);
    ObjectNode merged = own.deepCopy();
    Map<String, String> theirs = new LinkedHashMap<>();
    note(site, OVERRIDE, theirs);
    theirs.keySet().removeIf(own::has);
    for (String object : Nodes.names(site)) {
      JsonNode columns = site.get(object).path("columns");
      for (String column : Nodes.names(columns)) {
        String path = object + ".columns." + column;
        if (origins.containsKey(path)) {
          theirs.remove(path);
          Nodes.names(columns.get(column)).forEach(key -> theirs.put(path + "." + key, OVERRIDE));
        }
      }
    }
    origins.putAll(theirs);
    overlay(merged, site);
    return merged;
  }

  /** Objects merge key by key. Anything else, a list too, replaces what was there. */
  static void overlay(ObjectNode under, JsonNode over) {
    for (Map.Entry<String, JsonNode> entry : over.properties()) {
      if (entry.getValue().isObject() && under.path(entry.getKey()) instanceof ObjectNode inner) {
        overlay(inner, entry.getValue());
      } else if (!entry.getValue().isNull() || !under.path(entry.getKey()).isObject()) {
        under.set(entry.getKey(), entry.getValue().deepCopy());
      }
    }
  }

  private static void note(ObjectNode objects, String origin, Map<String, String> origins) {
    for (String object : Nodes.names(objects)) {
      origins.put(object, origin);
      for (String key : Nodes.names(objects.get(object))) {
        if (GROUPS.contains(key)) {
          Nodes.names(objects.get(object).get(key))
              .forEach(part -> origins.put(object + "." + key + "." + part, origin));
        } else {
          origins.put(object + "." + key, origin);
        }
      }
    }
  }
}
