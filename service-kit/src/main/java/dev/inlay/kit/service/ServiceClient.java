package dev.inlay.kit.service;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.kit.snapshot.Replica;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Exchanges small documents with another service, outside any visitor's own stream. */
public final class ServiceClient {
  private static final Duration DEADLINE = Duration.ofSeconds(5);
  private static final int CONNECTIONS = 64;
  private static final int WAITING = 2_048;

  /** A whole response. */
  public record Response(int status, MultiMap headers, Buffer body) {}

  private final Vertx vertx;
  private final HttpClient http;
  private final URI service;
  private final @Nullable ServiceSecret secret;

  /** With no secret, for a server that is not one of Inlay's and must never be shown it. */
  public ServiceClient(Vertx vertx, URI service, @Nullable ServiceSecret secret) {
    this.vertx = vertx;
    this.http =
        vertx
            .httpClientBuilder()
            .withConnectHandler(connection -> connection.exceptionHandler(seenByItsCall -> {}))
            .with(
                new HttpClientOptions()
                    .setSsl("https".equals(service.getScheme()))
                    .setDefaultHost(service.getHost())
                    .setDefaultPort(Addresses.port(service))
                    .setConnectTimeout((int) DEADLINE.toMillis()))
            .with(new PoolOptions().setHttp1MaxSize(CONNECTIONS).setMaxWaitQueueSize(WAITING))
            .build();
    this.service = service;
    this.secret = secret;
  }

  /** Makes a call. It fails if no whole response arrives in time, and on a status from 500 up. */
  public Future<Response> send(
      HttpMethod method,
      String target,
      MultiMap headers,
      @Nullable Buffer body,
      Duration deadline) {
    RequestOptions request =
        new RequestOptions()
            .setMethod(method)
            .setHeaders(
                secret == null ? headers : headers.set(Internal.SERVICE_TOKEN, secret.token()))
            .setConnectTimeout(deadline.toMillis());
    if (secret == null) {
      request.setAbsoluteURI(service.resolve(target).toString());
    } else {
      request.setURI(target);
    }
    long began = System.nanoTime();
    return http.request(request)
        .compose(call -> exchange(call, body, deadline.minusNanos(System.nanoTime() - began)));
  }

  private Future<Response> exchange(HttpClientRequest call, @Nullable Buffer body, Duration left) {
    Deadline deadline =
        new Deadline(
            vertx,
            left.toMillis(),
            () -> call.reset(0, new TimeoutException(service + " did not answer in time")));
    deadline.restart();
    call.exceptionHandler(seenInTheResult -> {});
    return (body == null ? call.send() : call.send(body))
        .compose(
            answer ->
                answer
                    .body()
                    .map(bytes -> new Response(answer.statusCode(), answer.headers(), bytes)))
        .onComplete(either -> deadline.stop())
        .compose(
            response ->
                response.status() >= 500 ? unexpected(response) : Future.succeededFuture(response));
  }

  /** Posts a value as JSON, and reads the JSON of a 200. */
  public <T> Future<T> post(String target, Object value, Class<T> type, Duration deadline) {
    return send(
            HttpMethod.POST,
            target,
            HttpHeaders.headers(),
            Buffer.buffer(Json.write(value)),
            deadline)
        .compose(
            response ->
                response.status() == 200
                    ? Future.succeededFuture(Json.read(response.body().toString(), type))
                    : unexpected(response));
  }

  /** The body at a path; empty for a 304. Any other status but 200 is a failure. */
  public Future<Optional<String>> get(String target) {
    return send(HttpMethod.GET, target, HttpHeaders.headers(), null, DEADLINE)
        .compose(
            response ->
                switch (response.status()) {
                  case 200 -> Future.succeededFuture(Optional.of(response.body().toString()));
                  case 304 -> Future.succeededFuture(Optional.empty());
                  default -> unexpected(response);
                });
  }

  /** A source for a replica whose owner is this service. */
  public <T extends Snapshot> Replica.Source<T> snapshots(String path, Class<T> type) {
    return known ->
        get(known == null ? path : path + "?" + Internal.KNOWN_REVISION + "=" + known.revision())
            .map(
                body ->
                    body.map(json -> Json.read(json, type)).orElseGet(() -> requireNonNull(known)));
  }

  private <T> Future<T> unexpected(Response response) {
    return Future.failedFuture(service + " answered " + response.status());
  }
}
