package dev.inlay.kit.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.kit.snapshot.Replica;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** Reads small documents from another service, off the page path. */
public final class ServiceClient {
  private static final Duration DEADLINE = Duration.ofSeconds(5);
  private static final int CONNECTIONS = 4;
  private static final int WAITING = 64;

  private final HttpClient http;
  private final URI service;
  private final ServiceSecret secret;

  public ServiceClient(Vertx vertx, URI service, ServiceSecret secret) {
    this.http =
        vertx.createHttpClient(
            new HttpClientOptions().setConnectTimeout((int) DEADLINE.toMillis()),
            new PoolOptions().setHttp1MaxSize(CONNECTIONS).setMaxWaitQueueSize(WAITING));
    this.service = service;
    this.secret = secret;
  }

  /** The body at a path; empty for a 304. Any other status but 200 is a failure. */
  public Future<Optional<String>> get(String path) {
    RequestOptions request =
        new RequestOptions()
            .setAbsoluteURI(service.resolve(path).toString())
            .setIdleTimeout(DEADLINE.toMillis())
            .putHeader(Internal.SERVICE_TOKEN, secret.token());
    return Deadline.within(
        DEADLINE,
        http.request(request).compose(call -> call.send().compose(answer -> body(path, answer))));
  }

  /** A source for a replica whose owner is this service. */
  public <T extends Snapshot> Replica.Source<T> snapshots(String path, Class<T> type) {
    return known ->
        get(known == null ? path : path + "?" + Internal.KNOWN_REVISION + "=" + known.revision())
            .map(
                body ->
                    body.map(json -> Json.read(json, type)).orElseGet(() -> requireNonNull(known)));
  }

  private Future<Optional<String>> body(String path, HttpClientResponse answer) {
    return switch (answer.statusCode()) {
      case 200 -> answer.body().map(body -> Optional.of(body.toString(UTF_8)));
      case 304 -> Future.succeededFuture(Optional.empty());
      default -> Future.failedFuture(service.resolve(path) + " answered " + answer.statusCode());
    };
  }
}
