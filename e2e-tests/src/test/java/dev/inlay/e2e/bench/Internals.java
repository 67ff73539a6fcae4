package dev.inlay.e2e.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inlay.e2e.harness.Stack;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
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

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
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
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(address + path.apply(i)))
              .timeout(Duration.ofMinutes(1))
              .header(header, secret)
              .header("Content-Type", "application/json")
              .method(
                  method,
                  HttpRequest.BodyPublishers.ofString(json.valueToTree(body.apply(i)).toString()))
              .build();
      answers.add(
          client
              .sendAsync(request, HttpResponse.BodyHandlers.ofString())
              .whenComplete((either, or) -> turns.release())
              .thenApply(
                  answer -> {
                    assertThat(answer.statusCode()).as(answer.body()).isIn(200, 201);
                    return Stack.json(answer.body());
                  }));
    }
    return answers.stream().map(CompletableFuture::join).toList();
  }
}
