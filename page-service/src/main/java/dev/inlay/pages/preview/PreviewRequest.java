package dev.inlay.pages.preview;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.text.Query;
import dev.inlay.pages.markup.Format;
import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.world.AppView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** What is to be previewed, and where. */
record PreviewRequest(Target target, String title, String layout, Subject subject) {
  /** A page, a block or an item. */
  sealed interface Subject {}

  /** A page's source. With {@code sanitize}, it is sanitised whatever its author may write. */
  record Page(Format format, String body, boolean sanitize) implements Subject {}

  /** A block, as the tag that places it. */
  record Block(String tag) implements Subject {}

  /** Unsaved content of an addon's, which only the {@code preview} hook can render. */
  record Item(String type, JsonNode data) implements Subject {}

  /** Reads a whole document, or throws a 422. A page's other keys may stand in it. */
  static PreviewRequest read(Field request, AppView app, Set<String> layouts) {
    List<String> languages = app.settings().languages();
    String language = oneOf(request.get("language"), languages, languages.get(0));
    Target target =
        new Target(
            oneOf(request.get("zone"), app.zones(), "site"),
            request.get("page").text("preview"),
            null,
            null,
            List.of(),
            Query.EMPTY,
            request.get("language").isPresent() ? language : null);
    PreviewRequest read =
        new PreviewRequest(
            target,
            request.get("title").text(""),
            oneOf(request.get("layout"), layouts, PageSource.DEFAULT_LAYOUT),
            subjectOf(request));
    request.check();
    return read;
  }

  private static Subject subjectOf(Field request) {
    if (request.get("block").isPresent()) {
      return new Block(tagOf(request.get("block")));
    }
    if (request.get("type").isPresent()) {
      Field data = request.get("data");
      if (!data.node().isObject()) {
        data.fault("an object");
      }
      return new Item(request.get("type").text(), data.node());
    }
    return new Page(
        request.get("format").oneOf(Format.class),
        request.get("body").text(),
        request.get("sanitize").flag(false) || !request.get("trusted").flag(true));
  }

  private static String oneOf(Field field, Collection<String> choices, String usual) {
    String value = field.text(usual);
    if (!choices.contains(value)) {
      field.fault("one of " + String.join(", ", choices));
    }
    return value;
  }

  private static String tagOf(Field block) {
    List<Query.Pair> params = new ArrayList<>();
    block
        .allowing("name", "params")
        .get("params")
        .entries()
        .forEach(
            (key, value) -> {
              if (!Names.IDENTIFIER.matcher(key).matches() || value.node().isContainerNode()) {
                value.fault("a param's name with text, a number, true or false");
              } else if (value.isPresent()) {
                params.add(new Query.Pair(key, value.node().asText()));
              }
            });
    return PlanCompiler.blockTag(
        block.get("name").matching(Names.IDENTIFIER, Names.IDENTIFIER_EXPECTED), new Query(params));
  }
}
