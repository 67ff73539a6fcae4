package dev.inlay.admin.layout;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;

import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import java.util.List;
import java.util.Locale;

/**
 * Bars over time, as SVG that stretches to any width. Its labels are HTML, so they don't stretch.
 *
 * @param series stacked from the bottom, each with a value for every bar
 */
public record Chart(List<Series> series) {
  private static final int HEIGHT = 100;

  public record Series(Text name, Widgets.Tone tone, List<Double> values) {}

  public Chart(Series... series) {
    this(List.of(series));
  }

  /** With a key, the height of its tallest bar, and its two ends. */
  public Node figure(Text title, Node from, Node to) {
    Node key =
        tag(
            "span",
            series.stream().map(each -> tag("span.adm-key" + each.tone().css(), each.name())));
    return tag(
        "figure.adm-chart",
        tag("figcaption", tag("span", highest()), key),
        svg("svg", title),
        tag("p", from, to));
  }

  /** Small enough for a row of a table. */
  public Node spark(Text title) {
    return svg("svg.adm-spark", title);
  }

  private Text highest() {
    return say("HIGHEST", Text.number(peak()));
  }

  private int bars() {
    return series.get(0).values().size();
  }

  private double peak() {
    return java.util.stream.IntStream.range(0, bars())
        .mapToDouble(bar -> series.stream().mapToDouble(each -> each.values().get(bar)).sum())
        .max()
        .orElse(0);
  }

  private Node svg(String selector, Text title) {
    Tag svg =
        tag(selector)
            .with("viewBox", "0 0 " + Math.max(1, bars()) + " " + HEIGHT)
            .with("preserveAspectRatio", "none")
            .with("role", "img")
            .with("aria-label", strings -> title.in(strings) + ". " + highest().in(strings));
    double peak = peak();
    for (int bar = 0; bar < bars(); bar++) {
      double top = HEIGHT;
      for (Series each : series) {
        double value = each.values().get(bar);
        if (value > 0) {
          top -= HEIGHT * value / peak;
          svg.add(rectangle(each, bar, top, HEIGHT * value / peak));
        }
      }
    }
    return svg;
  }

  private static Node rectangle(Series of, int bar, double top, double height) {
    return tag(
            "rect" + of.tone().css(),
            tag("title", of.name(), text(": "), Text.number(of.values().get(bar))))
        .with("x", bar + ".1")
        .with("width", "0.8")
        .with("y", String.format(Locale.ROOT, "%.1f", top))
        .with("height", String.format(Locale.ROOT, "%.1f", height));
  }
}
