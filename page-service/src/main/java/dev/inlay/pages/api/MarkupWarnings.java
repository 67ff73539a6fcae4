package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.pages.preview.PageWarnings;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.site.Translation;
import dev.inlay.pages.symbol.Warning;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the warnings of a page's texts. */
@Singleton
final class MarkupWarnings {
  private final PageWarnings checks;

  MarkupWarnings(PageWarnings checks) {
    this.checks = checks;
  }

  /** Those of a translation name its language. The texts take turns, since a page may have many. */
  Uni<ArrayNode> of(String app, String zone, PageSource page) {
    ArrayNode all = JsonNodeFactory.instance.arrayNode();
    Future<Void> done = add(all, check(app, zone, page.original()), null);
    for (Map.Entry<String, Translation> text : page.translations().entrySet()) {
      done = done.compose(before -> add(all, check(app, zone, text.getValue()), text.getKey()));
    }
    return Replies.from(done.map(all));
  }

  private Future<List<Warning>> check(String app, String zone, Translation text) {
    return checks.of(app, zone, text.format(), text.body(), !text.sanitize());
  }

  private static Future<Void> add(
      ArrayNode all, Future<List<Warning>> found, @Nullable String language) {
    return found.map(
        warnings -> {
          for (Warning warning : warnings) {
            ObjectNode line = Json.tree(warning);
            all.add(language == null ? line : line.put("language", language));
          }
          return null;
        });
  }
}
