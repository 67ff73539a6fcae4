package dev.inlay.sdk.platform;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.HookPoint;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.text.Query;
import dev.inlay.sdk.call.Visitor;
import dev.inlay.sdk.manifest.Declaration;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Asks other addons the questions that this one declares as its hook points. */
@Singleton
public final class Hooks {
  /**
   * All the answers.
   *
   * @param items in their order, each with the {@code addon} that gave it
   * @param missing the addons that failed or were too slow
   */
  public record Answers(List<JsonNode> items, List<String> missing) {}

  private static final Duration MARGIN = Duration.ofSeconds(2);

  private final Api api;
  private final Visitor visitor;
  private final Manifest manifest;

  Hooks(Api api, Visitor visitor, Declaration declaration) {
    this.api = api;
    this.visitor = visitor;
    this.manifest = declaration.manifest();
  }

  /** Asks in the call's app and language. The question is a record or a map. */
  public Uni<Answers> ask(String point, Object question) {
    HookPoint declared = manifest.hookPoints().get(point);
    if (declared == null) {
      throw new IllegalArgumentException(
          "The hook point is '" + point + "', expected one of " + manifest.hookPoints().keySet());
    }
    String target =
        "/hooks/"
            + manifest.name()
            + ":"
            + point
            + Query.EMPTY
                .with("app", visitor.app())
                .with("language", visitor.language().orElse(null))
                .suffix();
    return api.send(
            new Api.Request(
                "POST",
                target,
                Map.of(),
                Json.write(question),
                MARGIN.plusMillis(declared.timeoutMs())))
        .map(reply -> Json.read(reply.accepted("POST " + target).body(), Answers.class));
  }
}
