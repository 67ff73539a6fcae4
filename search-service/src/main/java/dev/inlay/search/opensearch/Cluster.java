package dev.inlay.search.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Calls OpenSearch's REST API. */
public final class Cluster {
  private static final Duration CONNECT = Duration.ofSeconds(3);
  private static final Duration DEADLINE = Duration.ofSeconds(30);
  private static final int SHOWN = 500;

  /** An answer that was not a success. */
  static final class Refusal extends IOException {
    private static final long serialVersionUID = 1;
    final int status;

    private Refusal(int status, String body) {
      super(
          "OpenSearch answered "
              + status
              + ": "
              + body.substring(0, Math.min(body.length(), SHOWN)));
      this.status = status;
    }
  }

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECT).build();
  private final String url;
  private final @Nullable String authorization;

  /** With no user name, calls carry no credentials. */
  public Cluster(URI url, @Nullable String username, String password) {
    this.url = url.toString().replaceFirst("/$", "");
    this.authorization =
        username == null
            ? null
            : "Basic "
                + Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
  }

  JsonNode call(String method, String path, @Nullable Object json) throws IOException {
    return send(method, path, json == null ? "" : Json.write(json), DEADLINE);
  }

  JsonNode send(String method, String path, String body, Duration deadline) throws IOException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .timeout(deadline)
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    if (authorization != null) {
      request.header("Authorization", authorization);
    }
    try {
      HttpResponse<String> answer =
          http.send(request.build(), HttpResponse.BodyHandlers.ofString());
      if (answer.statusCode() / 100 != 2) {
        throw new Refusal(answer.statusCode(), answer.body());
      }
      JsonNode json = Json.read(answer.body(), JsonNode.class);
      if (json.path("timed_out").asBoolean() || json.at("/_shards/failed").asInt() > 0) {
        throw new IOException("OpenSearch gave only part of an answer to " + path);
      }
      return json;
    } catch (java.net.ConnectException down) {
      throw new IOException("OpenSearch does not answer at " + url, down);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while calling OpenSearch");
    }
  }
}
