package dev.inlay.sdk.platform;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import io.vertx.core.MultiMap;
import java.io.UncheckedIOException;

/** A whole answer from Inlay. */
public record Reply(int status, MultiMap headers, String body) {
  private static final int MAX_DETAIL = 500;

  public JsonNode json() {
    return Json.read(body, JsonNode.class);
  }

  /** Throws a {@link PlatformException} with the problem's detail, unless the status is 2xx. */
  Reply accepted(String call) {
    if (status / 100 == 2) {
      return this;
    }
    throw new PlatformException(status, call + " was answered " + status + detail());
  }

  private String detail() {
    try {
      JsonNode problem = json();
      String detail = problem.path("detail").asText(problem.path("error_description").asText());
      return detail.isEmpty()
          ? ""
          : ": " + detail.substring(0, Math.min(detail.length(), MAX_DETAIL));
    } catch (UncheckedIOException notJson) {
      return "";
    }
  }
}
