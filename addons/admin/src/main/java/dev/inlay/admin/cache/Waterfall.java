package dev.inlay.admin.cache;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.phrase;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.badge;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.empty;
import static dev.inlay.admin.layout.Widgets.facts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A page's calls as bars in time. They start together; a nested one when its parent has answered.
 */
final class Waterfall {
  record Bar(JsonNode call, int depth, double start) {
    double ms() {
      return call.path("ms").asDouble();
    }

    double end() {
      return start + ms();
    }
  }

  private Waterfall() {}

  static Node of(JsonNode page) {
    List<Bar> bars = bars(page);
    double total = Math.max(0.01, bars.stream().mapToDouble(Bar::end).max().orElse(0));
    JsonNode plan = page.path("plan");
    Text caching =
        plan.isObject()
            ? say("PLAN_SUMMARY", plan.path("ttl"), plan.path("holes"), plan.path("vary"))
            : say("NOT_CACHED", phrase(page.path("notCached")));
    return Node.of(
        facts(
            say("PAGE"),
            code(page.path("page")),
            say("STATUS"),
            text(page.path("status")),
            say("CACHE"),
            caching),
        bars.isEmpty()
            ? empty(say("NO_CALLS"))
            : tag("ol.adm-waterfall", bars.stream().map(bar -> draw(bar, total))));
  }

  static List<Bar> bars(JsonNode page) {
    List<Bar> bars = new ArrayList<>();
    if (page.hasNonNull("screen")) {
      collect(page.path("screen"), 0, 0, bars);
    }
    page.path("blocks").forEach(block -> collect(block, 0, 0, bars));
    return bars;
  }

  private static void collect(JsonNode call, int depth, double start, List<Bar> bars) {
    Bar bar = new Bar(call, depth, start);
    bars.add(bar);
    call.path("blocks").forEach(inner -> collect(inner, depth + 1, bar.end(), bars));
  }

  private static Node draw(Bar bar, double total) {
    JsonNode call = bar.call();
    String state = Trees.text(call, "cache");
    Widgets.Tone tone =
        switch (state) {
          case "hit" -> Widgets.Tone.GOOD;
          case "failed" -> Widgets.Tone.BAD;
          case "denied" -> Widgets.Tone.PLAIN;
          default -> Widgets.Tone.WARN;
        };
    String place =
        String.format(
            Locale.ROOT,
            "margin-inline-start:%.1f%%;width:%.1f%%",
            100 * bar.start() / total,
            100 * bar.ms() / total);
    Node details =
        facts(
            say("ADDON"), text(call.path("addon")),
            say("SERVED"),
                call.path("baked").asBoolean() ? say("FROM_THE_PLAN") : say("ON_EACH_REQUEST"),
            say("CACHE"),
                call.has("ttl")
                    ? say("FRESH_FOR", call.path("ttl"))
                    : phrase(call.path("notCached")),
            say("KEY"), code(call.path("key")),
            say("TAGS"), code(call.path("tags")));
    Tag summary =
        tag(
            "summary",
            tag("span", code(call.path("name")))
                .with("style", "padding-inline-start:" + bar.depth() + "rem"),
            badge(tone, Text.constant(state)),
            tag("span.adm-track", tag("span" + tone.css()).with("style", place)),
            tag("span.adm-figure", say("MS", Text.number(bar.ms()))));
    return tag("li", tag("details", summary, details));
  }
}
