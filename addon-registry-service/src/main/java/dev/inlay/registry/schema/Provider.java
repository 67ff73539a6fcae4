package dev.inlay.registry.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.CallbackToken;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.service.Hashes;
import dev.inlay.registry.callback.Call;
import dev.inlay.registry.callback.CallbackFailure;
import dev.inlay.registry.callback.Callbacks;
import dev.inlay.registry.callback.Reply;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Release;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Calls the addon that turns schemas into tables, and those that supply behaviours. */
@Singleton
public final class Provider {
  /** The administrator's request waits for a migration, and the gateway waits a minute for that. */
  public static final Duration DEADLINE = Duration.ofSeconds(40);

  private static final String WHAT = "schema call";
  private static final int MAX_ANSWER_BYTES = 4 << 20;

  private final Vertx vertx;
  private final Callbacks callbacks;

  Provider(Vertx vertx, Callbacks callbacks) {
    this.vertx = vertx;
    this.callbacks = callbacks;
  }

  /** The provider among the installed addons. Throws a 409 if there is none. */
  public static Release among(List<Addon> addons) {
    return addons.stream()
        .map(Addon::stable)
        .filter(release -> release.manifest().schemaProvider() != null)
        .findFirst()
        .orElseThrow(
            () ->
                new ProblemException(
                    409, "No installed addon provides schemas. Install content first."));
  }

  /** Fails with the provider's own 409 or 422, or else with a {@link CallbackFailure}. */
  public Future<Migration> ask(Release provider, SchemaRequest request) {
    URI url =
        Addresses.resolve(provider.url(), requireNonNull(provider.manifest().schemaProvider()));
    Call call =
        new Call(
            url,
            Json.write(request),
            (int) DEADLINE.toMillis(),
            "the limit for a migration",
            MAX_ANSWER_BYTES);
    return post(WHAT, provider.manifest().name(), call)
        .compose(reply -> vertx.executeBlocking(() -> read(request, provider, url, reply), false));
  }

  /** Posts with a token that proves this body to this addon. */
  Future<Reply> post(String what, String addon, Call call) {
    String hash = HexFormat.of().formatHex(Hashes.sha256().digest(call.body().getBytes(UTF_8)));
    return callbacks
        .sign(
            new CallbackToken.Request(
                addon, CallbackToken.SCHEMA_CLAIM, Json.tree(Map.of("sha256", hash))))
        .compose(token -> callbacks.post(what, call, token));
  }

  static Migration read(SchemaRequest request, Release provider, URI url, Reply reply) {
    JsonNode answer = reply.status() == 204 ? Json.tree(Map.of()) : reply.json();
    if ((reply.status() == 409 || reply.status() == 422) && answer.has("detail")) {
      throw refusal(reply.status(), answer);
    }
    if (!reply.isOk() || !answer.isObject()) {
      throw new CallbackFailure(
          WHAT,
          url,
          reply.isOk()
              ? "its answer is no JSON object of at most " + MAX_ANSWER_BYTES + " bytes"
              : reply.describe());
    }
    try {
      return Migration.read(request, provider.url(), (ObjectNode) answer);
    } catch (ProblemException wrong) {
      throw new CallbackFailure(WHAT, url, "in its answer, " + wrong.problem().detail());
    }
  }

  private static ProblemException refusal(int status, JsonNode problem) {
    List<Fault> faults =
        problem
            .path("errors")
            .valueStream()
            .map(
                error ->
                    new Fault(
                        error.path("field").asText(),
                        error.path("value").textValue(),
                        error.path("expected").asText()))
            .toList();
    String detail = problem.path("detail").asText();
    return new ProblemException(
        new Problem(status, Problem.of(status, detail).title(), detail, faults, null));
  }
}
