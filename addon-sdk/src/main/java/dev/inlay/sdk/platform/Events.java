package dev.inlay.sdk.platform;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.sdk.call.Call;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;

/** Publishes the addon's events. */
@Singleton
public final class Events {
  private static final int RETRIES = 3;
  private static final Duration FIRST_PAUSE = Duration.ofMillis(200);

  private final Api api;

  Events(Api api) {
    this.api = api;
  }

  /**
   * Gives the event's id once Inlay has stored it. If Inlay is away it is sent three more times,
   * with the same id, and then the result fails.
   *
   * @param type such as {@code polls.voted}
   * @param subject events of one subject are delivered in the order in which they were stored
   * @param data whatever Jackson can write
   */
  public Uni<String> publish(String type, String subject, Object data) {
    String id = UUID.randomUUID().toString();
    ObjectNode event = Json.tree(Map.of("id", id, "type", type, "subject", subject, "data", data));
    api.currentCall()
        .map(Call.Verified::traceparent)
        .ifPresent(trace -> event.put("traceparent", trace));
    return api.call("POST", "/events", event)
        .onFailure(
            failure -> failure instanceof PlatformException refusal && refusal.status() >= 500)
        .retry()
        .withBackOff(FIRST_PAUSE)
        .atMost(RETRIES)
        .replaceWith(id);
  }
}
