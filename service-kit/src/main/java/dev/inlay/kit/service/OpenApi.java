package dev.inlay.kit.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/** Joins OpenAPI documents. */
public final class OpenApi {
  private OpenApi() {}

  /**
   * Adds a part's operations and components to the whole. Of two with the same name the first
   * stays, entire: a blend of two schemas would describe neither.
   */
  public static void join(ObjectNode whole, JsonNode part) {
    for (String section : List.of("paths", "components")) {
      for (Map.Entry<String, JsonNode> group : part.path(section).properties()) {
        ObjectNode into = whole.withObjectProperty(section).withObjectProperty(group.getKey());
        group.getValue().forEachEntry(into::putIfAbsent);
      }
    }
  }
}
