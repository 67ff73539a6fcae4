package dev.inlay.e2e.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inlay.e2e.harness.Stack;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.IntFunction;

/**
 * Makes many calls to one of the stack's services, a few at a time, to fill it for a measurement.
 */
final class Internals {
  private static final int AT_ONCE = 32;
  private static final long PATIENCE_MS = 60_000;

  /** Java 17's own client now and then closes a connection that it has just reused. */
  private static final HttpClient CLIENT =
      Vertx.vertx().createHttpClient(new PoolOptions().setHttp1MaxSize(AT_ONCE));

  private final ObjectMapper json = new ObjectMapper();
  private final String address;
  private final String header;
  private final String secret;

  /** For the gateway it calls as the administrator, and for any other service as a service. */
  Internals(String service) {
    boolean gateway = service.equals("gateway");
    address = "http://127.0.0.1:" + Stack.process(service).path("port").asInt();
    header = gateway ? "Authorization" : "inlay-service-token";
    secret = gateway ? "Bearer " + Stack.token("admin") : Stack.secret("services");
  }

  List<JsonNode> postAll(String path, int count, IntFunction<Object> body) {
    return sendAll("POST", count, i -> path, body);
  }

  List<JsonNode> sendAll(
      String method, int count, IntFunction<String> path, IntFunction<Object> body) {
    Semaphore turns = new Semaphore(AT_ONCE);
    List<CompletableFuture<JsonNode>> answers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      turns.acquireUninterruptibly();
      RequestOptions request =
          new RequestOptions()
              .setMethod(HttpMethod.valueOf(method))
              .setAbsoluteURI(address + path.apply(i))
              .setTimeout(PATIENCE_MS)
              .putHeader(header, secret)
              .putHeader("Content-Type", "application/json");
      String text = json.valueToTree(body.apply(i)).toString();
      answers.add(
          CLIENT
              .request(request)
              .compose(call -> call.send(text).compose(Internals::read))
              .onComplete(either -> turns.release())
              .toCompletionStage()
              .toCompletableFuture());
    }
    return answers.stream().map(CompletableFuture::join).toList();
  }

  private static Future<JsonNode> read(HttpClientResponse answer) {
    return answer
        .body()
        .map(
            bytes -> {
              assertThat(answer.statusCode()).as(bytes.toString()).isIn(200, 201);
              return Stack.json(bytes.toString());
            });
  }
}
