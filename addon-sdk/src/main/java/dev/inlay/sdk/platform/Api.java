package dev.inlay.sdk.platform;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.sdk.call.Call;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Inlay's public API, called as this addon. It is also for the calls that have no class here. */
public final class Api {
  static final Duration DEADLINE = Duration.ofSeconds(5);

  /** One request. Its target follows {@code /api/v1}. */
  record Request(
      String method,
      String target,
      Map<String, String> headers,
      @Nullable String body,
      Duration deadline) {
    static Request of(String method, String target, @Nullable Object body) {
      return new Request(
          method, target, Map.of(), body == null ? null : Json.write(body), DEADLINE);
    }
  }

  private final Http http;
  private final String root;
  private final @Nullable OwnClient own;
  private final Supplier<Optional<Call.Verified>> current;

  Api(Http http, Settings settings, Supplier<Optional<Call.Verified>> current) {
    this.http = http;
    this.root = settings.url() + "/api/v1";
    this.own = settings.client() == null ? null : new OwnClient(http, settings.client());
    this.current = current;
  }

  /**
   * Makes a call. Any status but 2xx fails with a {@link PlatformException}.
   *
   * @param target what follows {@code /api/v1}, such as {@code /dead-letters?limit=10}
   * @param body sent as JSON
   */
  public Uni<Reply> call(String method, String target, @Nullable Object body) {
    return send(Request.of(method, target, body))
        .map(reply -> reply.accepted(method + " " + target));
  }

  /** The token is picked now, so the result may be awaited after the request has ended. */
  Uni<Reply> send(Request request) {
    return current
        .get()
        .map(call -> send(request, call.token(), call.traceparent()))
        .orElseGet(() -> sendAsClient(request));
  }

  /** The same API, bound to the call in hand, for work that makes its requests later. */
  Api pinned() {
    Optional<Call.Verified> call = current.get();
    return new Api(this, () -> call);
  }

  private Api(Api other, Supplier<Optional<Call.Verified>> current) {
    this.http = other.http;
    this.root = other.root;
    this.own = other.own;
    this.current = current;
  }

  Uni<Reply> sendAsClient(Request request) {
    OwnClient client = own;
    if (client == null) {
      return Uni.createFrom()
          .failure(
              new IllegalStateException(
                  "Outside a call from Inlay, an addon needs its own client: set inlay.token-url, inlay.client-id and inlay.client-secret."));
    }
    return Uni.createFrom()
        .deferred(client::token)
        .chain(token -> send(request, token, null))
        .invoke(
            reply -> {
              if (reply.status() == 401 || reply.status() == 403) {
                client.forget();
              }
            });
  }

  Uni<Reply> send(Request request, String token, @Nullable String traceparent) {
    Map<String, String> headers = new HashMap<>(request.headers());
    headers.put("Authorization", "Bearer " + token);
    if (request.body() != null) {
      headers.put("Content-Type", "application/json");
    }
    if (traceparent != null) {
      headers.put(InlayHeaders.TRACEPARENT, traceparent);
    }
    return http.send(
        request.method(), root + request.target(), headers, request.body(), request.deadline());
  }

  Optional<Call.Verified> currentCall() {
    return current.get();
  }
}
