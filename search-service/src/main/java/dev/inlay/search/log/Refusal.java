package dev.inlay.search.log;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;

/**
 * A document that was set aside.
 *
 * @param time RFC 3339
 * @param source who sent it
 * @param document its type and id, as far as they could be read
 */
public record Refusal(String time, String source, String document, String reason) {
  private static final int MAX_NAME = 200;
  private static final int MAX_REASON = 2_000;

  public static Refusal now(String source, String document, String reason) {
    return new Refusal(
        Instant.now().toString(),
        cut(source, MAX_NAME),
        cut(document, MAX_NAME),
        cut(reason, MAX_REASON));
  }

  /** What to call a document that may lack anything. */
  public static String nameOf(JsonNode document) {
    return document.path("type").asText("?") + "/" + document.path("id").asText("?");
  }

  private static String cut(String text, int length) {
    return text.length() > length ? text.substring(0, length) + "…" : text;
  }
}
