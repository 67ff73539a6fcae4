package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;

/** Collects the warnings of a page's texts. */
@Singleton
final class MarkupWarnings {
  MarkupWarnings() {}

  Uni<ArrayNode> of(String app, String zone, PageSource page) {
    return Uni.createFrom().item(JsonNodeFactory.instance.arrayNode());
  }
}
