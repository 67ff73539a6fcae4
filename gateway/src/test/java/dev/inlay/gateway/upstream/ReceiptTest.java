package dev.inlay.gateway.upstream;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ReceiptTest {
  private final Vertx vertx = Vertx.vertx();
  private final HttpClient client =
      vertx.createHttpClient(
          new HttpClientOptions()
              .setProtocolVersion(HttpVersion.HTTP_2)
              .setHttp2ClearTextUpgrade(false));

  @AfterEach
  void close() {
    vertx.close();
  }

  private <T> T call(Handler<HttpServerRequest> service, Function<HttpClientRequest, Future<T>> use)
      throws Exception {
    return vertx
        .createHttpServer()
        .requestHandler(service)
        .listen(0, "127.0.0.1")
        .compose(server -> client.request(HttpMethod.PUT, server.actualPort(), "127.0.0.1", "/"))
        .compose(call -> use.apply(call.setChunked(true).exceptionHandler(seenInTheResult -> {})))
        .toCompletionStage()
        .toCompletableFuture()
        .get(10, TimeUnit.SECONDS);
  }

  private static Future<Boolean> refusedOnceItFails(HttpClientRequest call) {
    Receipt.await(call).onSuccess(taken -> call.end("body"));
    return call.response().transform(either -> Future.succeededFuture(Receipt.isRefused(call)));
  }

  @Test
  void aCallAfterTheLastThatALeavingServiceTook_isRefused() throws Exception {
    assertThat(call(request -> request.connection().goAway(0, 0), ReceiptTest::refusedOnceItFails))
        .isTrue();
  }

  @Test
  void aCallThatALeavingServiceTook_isNotRefused_evenIfItThenFails() throws Exception {
    Handler<HttpServerRequest> service =
        request -> {
          request.connection().goAway(0);
          request.body().onSuccess(body -> request.response().reset(2));
        };
    assertThat(call(service, ReceiptTest::refusedOnceItFails)).isFalse();
  }

  @Test
  void aCallWhoseConnectionJustEnds_isNotRefused() throws Exception {
    assertThat(call(request -> request.connection().close(), ReceiptTest::refusedOnceItFails))
        .isFalse();
  }

  @Test
  void aCallThatALeavingServiceTook_goesOnToItsEnd() throws Exception {
    Handler<HttpServerRequest> service =
        request -> {
          request.connection().goAway(0);
          request.body().onSuccess(request.response()::end);
        };
    String echo =
        call(
            service,
            call ->
                Receipt.await(call)
                    .compose(taken -> call.end("body"))
                    .compose(sent -> call.response())
                    .compose(response -> response.body().map(String::valueOf)));
    assertThat(echo).isEqualTo("body");
  }
}
