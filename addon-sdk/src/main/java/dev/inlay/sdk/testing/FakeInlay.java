package dev.inlay.sdk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.event.CloudEvent;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.manifest.CallbackToken;
import dev.inlay.contracts.manifest.Lifecycle;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.sdk.server.Proofs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the platform. It throws an {@link AssertionError} for what the manifest doesn't
 * declare.
 */
public final class FakeInlay implements AutoCloseable {
  private final Wire wire;
  private final FakeApi api;
  private final HttpServer server;

  /** Starts on a free loopback port. Give the addon {@link #settings}; it may start later. */
  public FakeInlay(URI manifestUrl) {
    wire = new Wire(manifestUrl);
    api = new FakeApi(wire);
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", api);
    server.start();
  }

  /** What points an addon at this server. */
  public Map<String, String> settings() {
    String url = "http://127.0.0.1:" + server.getAddress().getPort();
    return Map.of(
        "inlay.url",
        url,
        "inlay.jwks-url",
        url + Internal.JWKS,
        "inlay.token-url",
        url + FakeApi.TOKEN_PATH,
        "inlay.client-id",
        "test",
        "inlay.client-secret",
        "test");
  }

  /** The manifest, as the registry would read it. */
  public Manifest manifest() {
    return wire.manifest();
  }

  public Visit guest() {
    return new Visit(wire, api, null);
  }

  /** A member whose id is their name. */
  public Visit member(String name, String... groups) {
    return new Visit(wire, api, new Member(name, name, List.of(groups)));
  }

  /** Sets an option, which must be a value that an administrator could give it. */
  public FakeInlay option(String name, Object value) {
    Field values = Field.root(Json.tree(Map.of(name, value)));
    Wire.declared("option", manifest().options(), name).check(values.get(name));
    values.check();
    api.setOption(name, values.get(name).node());
    return this;
  }

  /** Says what other addons answer at one of this addon's hook points. */
  public FakeInlay answerHook(String point, List<?> items) {
    Wire.declared("hook point", manifest().hookPoints(), point);
    api.answerHook(point, items);
    return this;
  }

  /** Sends an event to each subscription that takes its type, and gives their answers. */
  public List<Answer> deliver(String type, String subject, Object data) {
    String event =
        Json.write(
            new CloudEvent(
                CloudEvent.VERSION,
                UUID.randomUUID().toString(),
                "/test",
                type,
                subject,
                Instant.now().toString(),
                null,
                Json.read(Json.write(data), JsonNode.class)));
    List<Answer> answers =
        manifest().subscriptions().values().stream()
            .filter(subscription -> subscription.takes(type))
            .map(
                subscription ->
                    wire.send(
                        wire.post(
                            subscription.path(), Change.CONTENT_TYPE + "; charset=utf-8", event),
                        Map.of(
                            CallbackToken.EVENT_CLAIM,
                            Map.of("sha256", Proofs.sha256(event.getBytes(UTF_8))))))
            .toList();
    if (answers.isEmpty()) {
      throw new AssertionError("No subscription takes " + type);
    }
    return answers;
  }

  public Answer install() {
    return callback(Callback.Event.INSTALL, null, null);
  }

  public Answer upgrade(String from) {
    return callback(Callback.Event.UPGRADE, from, null);
  }

  public Answer uninstall(boolean purge) {
    return callback(Callback.Event.UNINSTALL, null, purge);
  }

  /** The events that the addon has published, oldest first. */
  public List<CloudEvent> events() {
    return api.events();
  }

  /** The addon's documents that search now holds. */
  public List<JsonNode> searchDocuments() {
    return api.documents();
  }

  /** Forgets items, events, documents, options and hooks' answers. */
  public void reset() {
    api.reset();
  }

  @Override
  public void close() {
    server.stop(0);
  }

  Wire wire() {
    return wire;
  }

  private Answer callback(Callback.Event event, @Nullable String from, @Nullable Boolean purge) {
    Lifecycle paths = manifest().lifecycle();
    String path = paths == null ? null : paths.pathOf(event);
    if (path == null) {
      throw new AssertionError("The manifest has no callback for " + event.label());
    }
    String body =
        Json.write(
            new Callback(event, manifest().version(), from, purge, UUID.randomUUID().toString()));
    return wire.send(
        wire.post(path, "application/json", body),
        Map.of(CallbackToken.CLAIM, Json.read(body, Object.class)));
  }
}
