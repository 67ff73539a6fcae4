package dev.inlay.admin.dashboard;

/** What addons count, from the statistics hook. */
final class SiteFigures {
  private SiteFigures() {}

  static Node of(Visit visit) {
    List<JsonNode> items = visit.ask("statistics");
    return Node.of(tag("h2", say("SITE_STATISTICS")), tag("dl.adm-tiles", items.stream().map(SiteFigures::tile))).onlyIf(!items.isEmpty());
  }

  private static Node tile(JsonNode item) {
    JsonNode value = item.path("value");
    return Widgets.tile(Widgets.titleOf(item), value.isNumber() ? Text.number(value.asDouble()) : text(value));
  }
}
