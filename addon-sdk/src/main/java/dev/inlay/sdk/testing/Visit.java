package dev.inlay.sdk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Block;
import dev.inlay.contracts.manifest.CachePolicy;
import dev.inlay.contracts.manifest.Endpoint;
import dev.inlay.contracts.manifest.Listener;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.contracts.manifest.Vary;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.sdk.call.RequestEvent;
import dev.inlay.sdk.server.Proofs;
import java.net.http.HttpRequest;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One visitor, who keeps a session from call to call. As in Inlay, the manifest's access rules
 * apply, and a cached screen or block is told only what it varies on. Nothing is cached.
 */
public final class Visit {
  private final Wire wire;
  private final FakeApi api;
  private final @Nullable Member member;
  private final ObjectNode session = JsonNodeFactory.instance.objectNode();
  private ObjectNode sticky = JsonNodeFactory.instance.objectNode();
  private String app = "main";
  private String language = "en";
  private String device = "desktop";

  Visit(Wire wire, FakeApi api, @Nullable Member member) {
    this.wire = wire;
    this.api = api;
    this.member = member;
  }

  public Visit inApp(String name) {
    app = name;
    return this;
  }

  public Visit inLanguage(String tag) {
    language = tag;
    return this;
  }

  public Visit onDevice(String kind) {
    device = kind;
    return this;
  }

  /** The addon's values in this visitor's session. */
  public JsonNode session() {
    return session.deepCopy().setAll(sticky);
  }

  public Answer block(String name, Map<String, ?> params) {
    Block block = Wire.declared("block", wire.manifest().blocks(), name);
    return call(block, block.access(), params, wire::request, block.cache());
  }

  /** A GET. The values are its params, its {@code id} and its {@code args}. */
  public Answer screen(String module, String name, Map<String, ?> values) {
    Screen screen = screen(module, name);
    Answer answer = call(screen, screen.access(), values, wire::request, screen.cache());
    if (answer.status() / 100 != 3) {
      sticky = changes(answer, InlayHeaders.STICKY);
    }
    return answer;
  }

  /** Sends a form to a screen. */
  public Answer post(String module, String name, Map<String, ?> values, Map<String, ?> form) {
    Screen screen = screen(module, name);
    String body = Target.query(form).suffix().replaceFirst("^\\?", "");
    return call(
        screen,
        screen.access(),
        values,
        path -> wire.post(path, "application/x-www-form-urlencoded", body),
        null);
  }

  public Answer hook(String point, Map<String, ?> question) {
    String path = Wire.declared("hook", wire.manifest().hooks(), point).path();
    return send(wire.post(path, "application/json", Json.write(question)), null);
  }

  /**
   * Tells each listener for this moment, in their order. One for another module or screen is left
   * out.
   */
  public List<Answer> requestEvent(RequestEvent event) {
    return wire.manifest().requestEvents().stream()
        .filter(listener -> listener.event() == event.event() && listener.isFor(app))
        .filter(listener -> listener.module() == null || listener.module().equals(event.page()))
        .filter(listener -> listener.screen() == null || listener.screen().equals(event.screen()))
        .sorted(Comparator.comparingInt(Listener::order))
        .map(
            listener ->
                send(wire.post(listener.path(), "application/json", Json.write(event)), null))
        .toList();
  }

  private Screen screen(String module, String name) {
    return Wire.declared(
        "screen", Wire.declared("module", wire.manifest().modules(), module).screens(), name);
  }

  private Answer call(
      Endpoint endpoint,
      Access access,
      Map<String, ?> values,
      Function<String, HttpRequest.Builder> request,
      @Nullable CachePolicy cache) {
    if (!access.admits(member)) {
      return Answer.refusal(
          member == null ? 401 : 403, "The manifest's access keeps this visitor out.");
    }
    HttpRequest.Builder built;
    try {
      built = request.apply(Target.of(endpoint, values));
    } catch (ProblemException wrong) {
      return Answer.refusal(400, wrong.problem().detail());
    }
    if (endpoint.session() && cache == null) {
      built.header(InlayHeaders.SESSION, Percent.encode(session().toString()));
    }
    Answer answer = send(built, cache);
    if (cache == null) {
      keepSession(answer);
    }
    return answer;
  }

  private Answer send(HttpRequest.Builder request, @Nullable CachePolicy cache) {
    Map<String, Object> claims = claims(cache == null ? List.of(Vary.values()) : cache.vary());
    ObjectNode options = api.options();
    if (!options.isEmpty()) {
      String header = Percent.encode(options.toString());
      request.header(InlayHeaders.OPTIONS, header);
      claims.put("options", Proofs.sha256(header.getBytes(UTF_8)));
    }
    Answer answer = wire.send(request, claims);
    api.purge(answer.purges());
    if (answer.isView()) {
      wire.file(wire.manifest().templates() + answer.template() + ".html");
    }
    return answer;
  }

  private Map<String, Object> claims(List<Vary> told) {
    Map<String, Object> claims = new HashMap<>(Map.of("app", app));
    for (Vary fact : told) {
      switch (fact) {
        case LANGUAGE -> claims.put("language", language);
        case DEVICE -> claims.put("device", device);
        case PAGE -> claims.put("page", "site:start");
        case GROUPS ->
            claims.putAll(
                Map.of(
                    "groups",
                    member == null ? List.of() : member.groups(),
                    "privileges",
                    privileges()));
        case USER ->
            claims.putAll(
                member == null ? Map.of() : Map.of("sub", member.id(), "name", member.name()));
      }
    }
    return claims;
  }

  private List<String> privileges() {
    return wire.manifest().privileges().entrySet().stream()
        .filter(entry -> entry.getValue().access().admits(member))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void keepSession(Answer answer) {
    if (answer.header(InlayHeaders.SESSION_CONTROL).contains("clear")) {
      session.removeAll();
      sticky.removeAll();
    }
    session.setAll(changes(answer, InlayHeaders.SESSION));
    session.removeIf(JsonNode::isNull);
    sticky.setAll(changes(answer, InlayHeaders.STICKY));
  }

  private static ObjectNode changes(Answer answer, String header) {
    return Json.read(
        answer.headers().firstValue(header).map(Percent::decode).orElse("{}"), ObjectNode.class);
  }
}
