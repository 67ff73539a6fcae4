package dev.inlay.content.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** An answer. Its body is written on the worker that made it. */
public final class Reply {
  private final int status;
  private final Map<String, String> headers = new LinkedHashMap<>();
  private final Consumer<HttpServerResponse> body;

  public Reply(int status, Consumer<HttpServerResponse> body) {
    this.status = status;
    this.body = body;
  }

  public static Reply empty(int status) {
    return new Reply(status, response -> response.end());
  }

  public static Reply text(int status, String type, String text) {
    return new Reply(status, response -> response.end(text)).with("content-type", type);
  }

  public static Reply json(int status, JsonNode json) {
    return text(status, "application/json", json.toString());
  }

  public static Reply problem(Problem problem) {
    return text(problem.status(), Problem.MEDIA_TYPE, Json.write(problem));
  }

  /** A 405 that lists the methods that would do. */
  public static Reply allowing(String methods) {
    return problem(Problem.of(405, "This address takes " + methods + ".")).with("allow", methods);
  }

  public Reply with(String header, String value) {
    headers.put(header, value);
    return this;
  }

  /** Has Inlay purge these tags before it answers the visitor. */
  public Reply purging(List<String> tags) {
    return tags.isEmpty() ? this : with(InlayHeaders.PURGE, String.join(" ", tags));
  }

  /** Has a browser save it under a name, or with {@code inline}, show it. */
  public Reply named(String disposition, String name) {
    return with(
        "content-disposition",
        "%s; filename=\"%s\"; filename*=UTF-8''%s"
            .formatted(disposition, name.replaceAll("[^\\w. -]", "_"), Percent.encode(name)));
  }

  void send(HttpServerResponse response) {
    headers.forEach(response.setStatusCode(status)::putHeader);
    body.accept(response);
  }
}
