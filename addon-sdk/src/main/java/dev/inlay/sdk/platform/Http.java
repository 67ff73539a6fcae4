package dev.inlay.sdk.platform;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Makes requests from a bounded pool. Any status is a reply; no answer in time is a failure. */
final class Http {
  private static final int CONNECTIONS = 32;
  private static final int WAITING = 1_024;
  private static final int KEEP_ALIVE_SECONDS = 15;

  private final Vertx vertx;
  private final HttpClient client;

  Http(Vertx vertx) {
    this.vertx = vertx;
    this.client =
        vertx
            .httpClientBuilder()
            .withConnectHandler(connection -> connection.exceptionHandler(seenByItsCall -> {}))
            .with(new HttpClientOptions().setKeepAliveTimeout(KEEP_ALIVE_SECONDS))
            .with(new PoolOptions().setHttp1MaxSize(CONNECTIONS).setMaxWaitQueueSize(WAITING))
            .build();
  }

  Uni<Reply> send(
      String method,
      String url,
      Map<String, String> headers,
      @Nullable String body,
      Duration deadline) {
    return Uni.createFrom()
        .emitter(
            result -> {
              RequestOptions options =
                  new RequestOptions()
                      .setMethod(HttpMethod.valueOf(method))
                      .setAbsoluteURI(url)
                      .setConnectTimeout(deadline.toMillis());
              headers.forEach(options::putHeader);
              long ends = System.nanoTime() + deadline.toNanos();
              client
                  .request(options)
                  .compose(request -> exchange(request, body, ends))
                  .onComplete(
                      result::complete,
                      failure ->
                          result.fail(
                              new PlatformException(
                                  503,
                                  method + " " + url + " got no answer: " + failure.getMessage())));
            });
  }

  private Future<Reply> exchange(HttpClientRequest request, @Nullable String body, long ends) {
    long left = Math.max(1, TimeUnit.NANOSECONDS.toMillis(ends - System.nanoTime()));
    long timer = vertx.setTimer(left, id -> request.reset(0, new TimeoutException("it timed out")));
    request.exceptionHandler(seenInTheResult -> {});
    return (body == null ? request.send() : request.send(body))
        .compose(
            answer ->
                answer
                    .body()
                    .map(
                        bytes ->
                            new Reply(answer.statusCode(), answer.headers(), bytes.toString())))
        .andThen(done -> vertx.cancelTimer(timer));
  }
}
