package dev.inlay.admin.dashboard;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Visit;
import java.util.List;

/** What addons count, from the statistics hook. */
final class SiteFigures {
  private SiteFigures() {}

  static Node of(Visit visit) {
    List<JsonNode> items = visit.ask("statistics");
    return Node.of(
            tag("h2", say("SITE_STATISTICS")),
            tag("dl.adm-tiles", items.stream().map(SiteFigures::tile)))
        .onlyIf(!items.isEmpty());
  }

  private static Node tile(JsonNode item) {
    JsonNode value = item.path("value");
    return Widgets.tile(
        Widgets.titleOf(item), value.isNumber() ? Text.number(value.asDouble()) : text(value));
  }
}
