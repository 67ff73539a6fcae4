package dev.inlay.content.outbox;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.setup.CallTrace;
import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.InlayHeaders;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A CloudEvent, and the topic that it is for. It continues the trace of the call in hand. */
public record Message(String topic, String subject, String event) {

  /** {@code what} is its type without the {@code dev.inlay.} prefix. */
  public static Message event(String what, String subject, JsonNode data) {
    return of("inlay.events", what, subject, data);
  }

  public static Message purge(List<String> tags) {
    return of(Purge.TOPIC, "cache.purge", "content", Json.tree(Map.of("tags", tags)));
  }

  public static Message document(String subject, JsonNode document) {
    return of("inlay.search", "search.document", subject, document);
  }

  private static Message of(String topic, String what, String subject, JsonNode data) {
    ObjectNode event =
        Nodes.object()
            .put("specversion", "1.0")
            .put("id", UUID.randomUUID().toString())
            .put("source", "/addons/content")
            .put("type", "dev.inlay." + what)
            .put("subject", subject)
            .put("time", Instant.now().toString())
            .put("datacontenttype", "application/json");
    String trace = CallTrace.header();
    if (trace != null) {
      event.put(InlayHeaders.TRACEPARENT, trace);
    }
    return new Message(topic, subject, event.set("data", data).toString());
  }
}
