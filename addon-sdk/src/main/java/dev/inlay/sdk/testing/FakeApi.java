package dev.inlay.sdk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.event.CloudEvent;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.sdk.manifest.Declaration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts of Inlay's API, and of an identity provider, that the SDK calls. */
final class FakeApi implements HttpHandler {
  static final String TOKEN_PATH = "/token";
  private static final String API = "/api/v1";

  private record Item(String body, List<String> tags) {}

  private record Result(int status, String body) {}

  private final Wire wire;
  private final Map<String, Item> items = new HashMap<>();
  private final List<CloudEvent> events = new ArrayList<>();
  private final Map<String, JsonNode> documents = new LinkedHashMap<>();
  private final Map<String, List<?>> hooks = new HashMap<>();
  private final ObjectNode options = JsonNodeFactory.instance.objectNode();

  FakeApi(Wire wire) {
    this.wire = wire;
  }

  synchronized void reset() {
    items.clear();
    events.clear();
    documents.clear();
    hooks.clear();
    options.removeAll();
  }

  synchronized List<CloudEvent> events() {
    return List.copyOf(events);
  }

  synchronized List<JsonNode> documents() {
    return List.copyOf(documents.values());
  }

  synchronized void purge(List<String> tags) {
    items.values().removeIf(item -> !Collections.disjoint(item.tags(), tags));
  }

  synchronized void answerHook(String point, List<?> answers) {
    hooks.put(point, answers);
  }

  synchronized void setOption(String name, JsonNode value) {
    options.set(name, value);
  }

  synchronized ObjectNode options() {
    return Declaration.defaultOptions(wire.manifest()).setAll(options);
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Result result = answer(exchange, new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      byte[] body = result.body().getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(result.status(), body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private synchronized Result answer(HttpExchange exchange, String body) {
    String path = exchange.getRequestURI().getPath();
    if (path.equals(Internal.JWKS)) {
      return new Result(200, wire.publicKeys());
    }
    if (path.equals(TOKEN_PATH)) {
      return json(200, Map.of("access_token", "own-client", "expires_in", 300));
    }
    if (!exchange.getRequestHeaders().containsKey("Authorization")) {
      return json(401, Problem.of(401, "This call needs a bearer token."));
    }
    String[] parts = path.replaceFirst("^" + API + "/", "").split("/", 2);
    String rest = parts.length > 1 ? parts[1] : "";
    return switch (parts[0]) {
      case "items" -> item(exchange, rest, body);
      case "events" -> publish(Json.read(body, ObjectNode.class));
      case "search" -> index(exchange.getRequestMethod(), rest, body);
      case "options" -> json(200, options());
      case "hooks" ->
          json(
              200,
              Map.of(
                  "items",
                  hooks.getOrDefault(rest.replaceFirst(".*:", ""), List.of()),
                  "missing",
                  List.of()));
      default -> json(404, Problem.of(404, "The test kit has no " + path + "."));
    };
  }

  private Result item(HttpExchange exchange, String key, String body) {
    switch (exchange.getRequestMethod()) {
      case "PUT" ->
          items.put(
              key,
              new Item(
                  body,
                  Tags.parse(
                      exchange
                          .getRequestHeaders()
                          .getOrDefault(InlayHeaders.SURROGATE_KEY, List.of()))));
      case "DELETE" -> items.remove(key);
      default -> {
        Item found = items.get(key);
        return found == null
            ? json(404, Problem.of(404, "No such item is cached."))
            : new Result(200, found.body());
      }
    }
    return new Result(204, "");
  }

  private Result publish(ObjectNode event) {
    event
        .put("specversion", CloudEvent.VERSION)
        .put("source", CloudEvent.sourceOf(wire.manifest().name()));
    events.add(Json.read(event.toString(), CloudEvent.class));
    return json(202, Map.of("ids", List.of(event.path("id").asText())));
  }

  private Result index(String method, String path, String body) {
    if (method.equals("DELETE")) {
      documents.remove(path.replaceFirst("^documents/", ""));
      return json(202, Map.of());
    }
    JsonNode sent = Json.read(body, JsonNode.class).path("documents");
    for (JsonNode document : sent) {
      String type = document.path("type").asText();
      if (!wire.manifest().searchTypes().containsKey(type)) {
        return json(403, Problem.of(403, "The manifest has no search type " + type + "."));
      }
      documents.put(type + "/" + document.path("id").asText(), document);
    }
    return json(202, Map.of("accepted", sent.size(), "refused", List.of()));
  }

  private static Result json(int status, Object value) {
    return new Result(status, Json.write(value));
  }
}
