package dev.inlay.e2e.faults;

import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Sends the load. It is far lighter than REST Assured, and keeps its connections as browsers do.
 */
final class Client {
  /** An answer that takes longer is a failure. */
  static final Duration PATIENCE = Duration.ofSeconds(5);

  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final String base;
  private final Map<String, String> headers;

  Client(String base, Map<String, String> headers) {
    this.base = base;
    this.headers = headers;
  }

  /** A guest of an app that has a base path, since this client can't choose its Host header. */
  static Client guestOf(Site site) {
    return new Client(Stack.url() + "/" + site.name(), Map.of());
  }

  static Client api() {
    return new Client(Stack.url() + "/api/v1", Map.of("Content-Type", "application/json"));
  }

  Client with(String header, String value) {
    Map<String, String> all = new HashMap<>(headers);
    all.put(header, value);
    return new Client(base, all);
  }

  Client as(String user) {
    return with("Authorization", "Bearer " + Stack.token(user));
  }

  HttpResponse<String> send(String method, String path, String body) throws IOException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(base + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    headers.forEach(request::header);
    Future<HttpResponse<String>> answer =
        HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    try {
      return answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException | InterruptedException e) {
      throw new IOException(method + " " + path + ": " + e, e);
    } finally {
      answer.cancel(true);
    }
  }

  /** The body of an answer that must be a success. */
  String succeed(String method, String path, String body) throws IOException {
    HttpResponse<String> answer = send(method, path, body);
    if (answer.statusCode() / 100 != 2) {
      throw new IOException(
          "%s %s: %d %.200s".formatted(method, path, answer.statusCode(), answer.body()));
    }
    return answer.body();
  }

  String get(String path) throws IOException {
    return succeed("GET", path, "");
  }

  void expect(String path, String text) throws IOException {
    if (!get(path).contains(text)) {
      throw new IOException(path + " lacks '" + text + "'");
    }
  }
}
