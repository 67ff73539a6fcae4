package dev.inlay.admin.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One member's calls. Each blocks, and throws the API's refusal as a {@link ProblemException}. */
public final class Api {
  private static final Duration READ = Duration.ofSeconds(15);

  private static final Duration GLANCE = Duration.ofSeconds(3);

  /** An install waits for the addon's callback. */
  private static final Duration WRITE = Duration.ofSeconds(55);

  private static final int MAX_LISTED = 20_000;

  private final Gateway gateway;
  private final Map<String, String> headers;
  private final @Nullable Duration deadline;

  /** A document, and the tag by which a write can require that it hasn't changed. */
  public record Tagged(JsonNode document, String etag) {}

  public Api(Gateway gateway, String authorization) {
    this(gateway, Map.of("Authorization", authorization), null);
  }

  private Api(Gateway gateway, Map<String, String> headers, @Nullable Duration deadline) {
    this.gateway = gateway;
    this.headers = headers;
    this.deadline = deadline;
  }

  public Api with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, Percent.encodeIllegal(value).replace("%22", "\""));
    return new Api(gateway, more, deadline);
  }

  /** Writes only over the version with this tag; with an empty one, only where there is nothing. */
  public Api over(String etag) {
    return etag.isEmpty() ? with("If-None-Match", "*") : with("If-Match", etag);
  }

  public Api within(Duration shorter) {
    return new Api(gateway, headers, shorter);
  }

  public JsonNode get(Address address) {
    return tagged(address).document();
  }

  public Tagged tagged(Address address) {
    return send("GET", address, BodyPublishers.noBody());
  }

  /** A missing node and an empty tag for a 404. */
  public Tagged find(Address address) {
    try {
      return tagged(address);
    } catch (ProblemException refused) {
      if (refused.problem().status() != 404) {
        throw refused;
      }
      return new Tagged(MissingNode.getInstance(), "");
    }
  }

  /** For what only adorns a screen: a short wait, and a missing node for any failure. */
  public JsonNode glance(Address address) {
    try {
      return within(GLANCE).get(address);
    } catch (ProblemException unanswered) {
      return MissingNode.getInstance();
    }
  }

  /** Every item of a list, page after page. */
  public List<JsonNode> all(Address address) {
    List<JsonNode> items = new ArrayList<>();
    String cursor = "";
    do {
      JsonNode page = get(address.with("limit", 1000).with("cursor", cursor));
      page.path("items").forEach(items::add);
      cursor = Trees.text(page, "next");
    } while (!cursor.isEmpty() && items.size() < MAX_LISTED);
    return items;
  }

  public JsonNode put(Address address, JsonNode body) {
    return write("PUT", address, body).document();
  }

  public JsonNode post(Address address, JsonNode body) {
    return write("POST", address, body).document();
  }

  public JsonNode upload(String method, Address address, String type, BodyPublisher body) {
    return with("Content-Type", type).send(method, address, body).document();
  }

  public Tagged write(String method, Address address, JsonNode body) {
    return with("Content-Type", "application/json")
        .send(method, address, BodyPublishers.ofString(body.toString()));
  }

  public JsonNode delete(Address address) {
    return send("DELETE", address, BodyPublishers.noBody()).document();
  }

  private Tagged send(String method, Address address, BodyPublisher body) {
    HttpRequest.Builder request = gateway.request(address).method(method, body);
    headers.forEach(request::header);
    HttpResponse<String> response =
        gateway.send(
            request.header("Accept", "application/json").build(),
            requireNonNullElse(deadline, method.equals("GET") ? READ : WRITE));
    return new Tagged(
        response.body().isBlank() ? Trees.object() : Json.read(response.body(), JsonNode.class),
        response.headers().firstValue("etag").orElse(""));
  }
}
