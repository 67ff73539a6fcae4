package dev.inlay.e2e.harness;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;

/** An addon with one webhook, which keeps what it is sent. */
public final class Inbox implements AutoCloseable {
  /** One call of the webhook. */
  public record Received(String body, MultiMap headers, int status) {
    public JsonNode event() {
      return Stack.json(body);
    }

    public String token() {
      return headers.get("Authorization").substring("Bearer ".length());
    }
  }

  private final TestAddon addon;
  private final List<Received> received = new CopyOnWriteArrayList<>();
  private volatile ToIntFunction<JsonNode> status = event -> 204;

  /** Installs it. The fields are those of its subscription {@code inbox}, besides the path. */
  public Inbox(String name, String fields) {
    addon =
        new TestAddon(name)
            .on("/events", this::receive)
            .install("subscriptions: { inbox: { path: /events, " + fields + " } }");
  }

  /** Picks the status for each event from now on. */
  public void answer(ToIntFunction<JsonNode> status) {
    this.status = status;
  }

  public List<Received> calls() {
    return List.copyOf(received);
  }

  /** Waits until it has accepted this many distinct events about a subject, and gives them. */
  public List<Received> awaitAccepted(String subject, int count) {
    return await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> accepted(subject), found -> found.size() >= count);
  }

  private List<Received> accepted(String subject) {
    Set<String> seen = new HashSet<>();
    return received.stream()
        .filter(
            call -> call.status() == 204 && call.event().path("subject").asText().equals(subject))
        .filter(call -> seen.add(call.event().path("id").asText()))
        .toList();
  }

  private void receive(HttpServerRequest request) {
    request
        .body()
        .onSuccess(
            body -> {
              int answer = status.applyAsInt(Stack.json(body.toString()));
              received.add(new Received(body.toString(), request.headers(), answer));
              request.response().setStatusCode(answer).end();
            });
  }

  @Override
  public void close() {
    addon.close();
  }
}
