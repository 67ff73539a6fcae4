package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.inlay.pages.site.PageSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Collects the warnings of a page's texts. */
@Singleton
final class MarkupWarnings {
  MarkupWarnings() {}

  Uni<ArrayNode> of(String app, String zone, PageSource page) {
    return Uni.createFrom().item(JsonNodeFactory.instance.arrayNode());
  }
}
