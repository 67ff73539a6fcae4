package dev.inlay.admin.dashboard;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.card;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.notice;
import static dev.inlay.admin.layout.Widgets.time;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.addons.AddonPages;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Chart;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.layout.Tabs;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Visit;
import java.util.List;

/** Pages served, how many came from the cache, and each addon's calls, over a chosen time. */
public final class Traffic {
  private static final List<Integer> HOURS = List.of(1, 6, 24);

  private Traffic() {}

  static Node of(Visit visit) {
    int hours =
        HOURS.stream()
            .filter(each -> each.toString().equals(visit.param("hours")))
            .findFirst()
            .orElse(1);
    JsonNode statistics = visit.api().glance(at("statistics").with("minutes", 60 * hours));
    if (statistics.isMissingNode()) {
      return notice(Widgets.Tone.WARN, say("NO_STATISTICS"));
    }
    Tabs tabs = new Tabs(say("PERIOD"));
    HOURS.forEach(
        each -> tabs.add(visit.here().with("hours", each), say("LAST_HOURS", each), each == hours));
    return Node.of(
        tabs.node(),
        pages(statistics.path("traffic")),
        card(say("ADDONS"), addons(Trees.list(statistics.path("addons")))));
  }

  /** The calls to each version, as {@code /statistics} lists them. */
  public static Node addons(List<JsonNode> versions) {
    Text latency = say("LATENCY");
    return new Table(say("NO_ADDON_CALLS"))
        .column(
            say("ADDON"),
            row ->
                link(
                    AddonPages.of(Trees.text(row, "addon")),
                    text(Trees.text(row, "addon") + " " + Trees.text(row, "version"))))
        .column(
            say("CALLS"),
            row ->
                charted(
                    Text.number(row.path("calls").asDouble()),
                    row,
                    "calls",
                    say("CALLS"),
                    Widgets.Tone.PLAIN))
        .column(
            latency,
            row ->
                charted(
                    say("MS", Text.number(row.path("meanMs").asDouble())),
                    row,
                    "meanMs",
                    latency,
                    Widgets.Tone.WARN))
        .column(
            say("ERRORS"),
            row ->
                charted(
                    Text.number(row.path("errors").asDouble()),
                    row,
                    "errors",
                    say("ERRORS"),
                    Widgets.Tone.BAD))
        .of(versions);
  }

  private static Node charted(Text figure, JsonNode row, String key, Text name, Widgets.Tone tone) {
    return tag(
        "div.adm-charted",
        new Chart(new Chart.Series(name, tone, values(row.path("points"), key))).spark(name),
        tag("span", figure));
  }

  private static Node pages(JsonNode points) {
    double cached = sum(points, "hits") + sum(points, "stale");
    double all = cached + sum(points, "misses");
    Node from = time(points.path(0).path("time"));
    Node to = time(points.path(points.size() - 1).path("time"));
    Chart traffic =
        new Chart(
            new Chart.Series(Text.constant("hit"), Widgets.Tone.GOOD, values(points, "hits")),
            new Chart.Series(Text.constant("stale"), Widgets.Tone.WARN, values(points, "stale")),
            new Chart.Series(Text.constant("miss"), Widgets.Tone.PLAIN, values(points, "misses")));
    Chart share =
        new Chart(
            new Chart.Series(
                say("PERCENT_CACHED"),
                Widgets.Tone.GOOD,
                points.valueStream().map(Traffic::percentCached).toList()));
    return Node.of(
        tag(
            "dl.adm-tiles",
            Widgets.tile(say("PAGES_SERVED"), Text.number(all)),
            Widgets.tile(
                say("FROM_THE_CACHE"),
                all == 0 ? text("–") : say("PERCENT", Text.number(100 * cached / all))),
            Widgets.tile(say("ERRORS"), Text.number(sum(points, "errors")))),
        tag(
            "div.adm-grid",
            card(say("TRAFFIC"), traffic.figure(say("TRAFFIC"), from, to)),
            card(say("CACHE_HITS"), share.figure(say("CACHE_HITS"), from, to))));
  }

  private static double percentCached(JsonNode point) {
    double cached = point.path("hits").asDouble() + point.path("stale").asDouble();
    return cached == 0 ? 0 : 100 * cached / (cached + point.path("misses").asDouble());
  }

  private static List<Double> values(JsonNode points, String key) {
    return points.valueStream().map(point -> point.path(key).asDouble()).toList();
  }

  private static double sum(JsonNode points, String key) {
    return points.valueStream().mapToDouble(point -> point.path(key).asDouble()).sum();
  }
}
