package dev.inlay.gateway.upstream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.gateway.visitor.Proxies;
import dev.inlay.gateway.visitor.Trace;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.BodyLimit;
import dev.inlay.kit.net.HostList;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.kit.service.ServiceSettings;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ForwardTest {
  private static final int WRITES = 20;

  private record Settings(
      List<String> secret,
      boolean guarded,
      Optional<List<String>> unguardedPaths,
      Duration reconcileEvery)
      implements ServiceSettings {}

  private final Vertx vertx = Vertx.vertx();
  private final HttpClient visitors =
      vertx.createHttpClient(new PoolOptions().setHttp1MaxSize(WRITES));
  private final List<String> taken = new CopyOnWriteArrayList<>();

  @AfterEach
  void close() {
    vertx.close();
  }

  private static <T> T await(Future<T> future) throws Exception {
    return future.toCompletionStage().toCompletableFuture().get(20, TimeUnit.SECONDS);
  }

  private int listen(Handler<HttpServerRequest> handler) throws Exception {
    return await(vertx.createHttpServer().requestHandler(handler).listen(0, "127.0.0.1"))
        .actualPort();
  }

  /** Sends many writes at once through a gateway, and gives their statuses. */
  private List<Integer> writeTo(Handler<HttpServerRequest> replica) throws Exception {
    Service service =
        new Service(
            "service",
            vertx,
            URI.create("http://127.0.0.1:" + listen(replica)),
            new ServiceSecret(
                new Settings(List.of("s".repeat(64)), true, Optional.empty(), Duration.ZERO)),
            Duration.ofSeconds(15));
    int gateway = listen(request -> forward(request.pause(), service));
    List<Future<Integer>> statuses =
        IntStream.range(0, WRITES)
            .mapToObj(
                number ->
                    visitors
                        .request(HttpMethod.PUT, gateway, "127.0.0.1", "/")
                        .compose(call -> call.send("write " + number))
                        .map(HttpClientResponse::statusCode))
            .toList();
    return await(Future.all(statuses)).list();
  }

  private void forward(HttpServerRequest request, Service service) {
    Proxies none = new Proxies(new HostList("proxies", List.of()));
    Forward forward =
        service.forward(new Visitor(request, Trace.of((String) null), none, "default-src 'self'"));
    forward
        .send(HttpMethod.PUT, "/", HttpHeaders.headers(), new BodyLimit(1_024, "a test's"))
        // The gateway waits here until it can see the write.
        .compose(response -> vertx.timer(50).map(response))
        .compose(forward::relay)
        .onFailure(failure -> request.response().setStatusCode(503).end());
  }

  @Test
  void writes_allArriveOnce_althoughEveryConnectionLeadsToAReplicaThatIsLeaving() throws Exception {
    List<Integer> statuses =
        writeTo(
            request -> {
              request.connection().goAway(0);
              request
                  .body()
                  .onSuccess(body -> taken.add(body.toString()))
                  .onSuccess(body -> request.response().end(body));
            });

    assertThat(statuses).containsOnly(200);
    assertThat(taken).hasSize(WRITES).doesNotHaveDuplicates();
  }

  @Test
  void anAnswerThatALeavingReplicaBreaksOff_isAFailure() throws Exception {
    List<Integer> statuses =
        writeTo(
            request -> {
              request.connection().goAway(0);
              request
                  .body()
                  .compose(body -> request.response().setChunked(true).write("half"))
                  .onSuccess(sent -> request.response().reset(0));
            });

    assertThat(statuses).containsOnly(503);
  }

  @Test
  void aWriteThatTheServiceMayHaveActedOn_isNotSentAgain() throws Exception {
    List<Integer> statuses =
        writeTo(
            request ->
                request
                    .body()
                    .onSuccess(body -> taken.add(body.toString()))
                    .onSuccess(body -> request.response().reset(2)));

    assertThat(statuses).containsOnly(503);
    assertThat(taken).hasSize(WRITES).doesNotHaveDuplicates();
  }
}
