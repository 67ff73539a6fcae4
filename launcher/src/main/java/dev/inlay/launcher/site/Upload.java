package dev.inlay.launcher.site;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import java.util.Map;

/**
 * One call to the API.
 *
 * @param source what to name if it is refused, usually a file
 * @param path below {@code /api/v1}
 */
public record Upload(String source, String method, String path, JsonNode body) {
  public static Upload addon(String source, String manifestUrl) {
    return new Upload(source, "POST", "/addons", Json.tree(Map.of("url", manifestUrl)));
  }
}
