package dev.inlay.pages.preview;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.pages.hooks.Hooks;
import dev.inlay.pages.symbol.Warning;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets addons take part in a preview: they remark on a page, and render items of their own. */
@Singleton
final class PreviewHook {
  private static final String POINT = "preview";
  private static final int MAX_REMARKS = 200;

  /**
   * What the addons said.
   *
   * @param html the first rendering that one gave; null if none did
   * @param title that rendering's; empty if it has none
   */
  record Said(@Nullable String html, String title, List<Warning> remarks) {
    static final Said NOTHING = new Said(null, "", List.of());
  }

  private final Hooks hooks;

  PreviewHook(Hooks hooks) {
    this.hooks = hooks;
  }

  /** It never fails: an addon that does is named in a remark. */
  Future<Said> ask(Visit visit, PreviewRequest asked) {
    if (asked.subject() instanceof PreviewRequest.Block) {
      return Future.succeededFuture(Said.NOTHING);
    }
    String language = visit.language(asked.target());
    ObjectNode question =
        Json.tree(asked.subject())
            .put("zone", asked.target().zone())
            .put("page", asked.target().page())
            .put("language", language)
            .put("title", asked.title());
    return hooks
        .ask(visit.app(), visit.member(), language, POINT, question, visit.traceparent())
        .map(PreviewHook::read);
  }

  private static Said read(Hooks.Merged answers) {
    Stream<Warning> remarks =
        answers.items().stream()
            .filter(item -> item.path("message").isTextual())
            .limit(MAX_REMARKS)
            .map(
                item ->
                    new Warning(
                        Math.max(1, item.path("line").asInt()),
                        item.path("addon").asText() + ": " + item.path("message").asText()));
    Stream<Warning> silences =
        answers.missing().stream()
            .map(addon -> new Warning(1, "The addon " + addon + " gave no answer to this preview"));
    List<Warning> all = Stream.concat(remarks, silences).toList();
    return answers.items().stream()
        .filter(item -> item.path("html").isTextual())
        .findFirst()
        .map(item -> new Said(item.path("html").asText(), item.path("title").asText(""), all))
        .orElse(new Said(null, "", all));
  }
}
