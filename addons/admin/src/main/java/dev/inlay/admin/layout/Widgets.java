package dev.inlay.admin.layout;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Visit;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;

/** The small parts of screens. */
public final class Widgets {
  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** How a badge or a notice reads at a glance. */
  public enum Tone {
    PLAIN,
    GOOD,
    WARN,
    BAD;

    public String css() {
      return ".adm-" + name().toLowerCase(Locale.ROOT);
    }
  }

  private Widgets() {}

  public static Tag link(Link to, Node label) {
    return tag("a", label).with("href", to.href());
  }

  public static Tag button(Link to, Text label) {
    return link(to, label).with("class", "button");
  }

  public static Tag quiet(Link to, Text label) {
    return link(to, label).with("class", "button quiet");
  }

  /** A button that is a form of its own. */
  public static Tag post(Link to, String action, Text label) {
    return tag(
            "form.adm-inline",
            tag("button.quiet", label).with("name", Visit.DO).with("value", action))
        .with("method", "post")
        .with("action", to.href());
  }

  public static Tag actions(Node... buttons) {
    return tag("div.adm-actions", buttons);
  }

  public static Tag muted(Node content) {
    return tag("p.muted", content);
  }

  public static Node code(JsonNode value) {
    return code(value.isArray() ? String.join(", ", Trees.texts(value)) : Trees.text(value));
  }

  public static Node code(String value) {
    return tag("code", text(value)).onlyIf(!value.isEmpty());
  }

  public static Tag badge(Tone tone, Text label) {
    return tag("span.adm-badge" + tone.css(), label);
  }

  public static Tag notice(Tone tone, Node... content) {
    return tag("div.adm-notice" + tone.css(), content);
  }

  public static Tag card(Text heading, Node... content) {
    return tag("section.card", tag("h2", heading)).add(content);
  }

  /** One figure of a {@code dl.adm-tiles}. */
  public static Tag tile(Node name, Text figure) {
    return tag("div", tag("dt", name), tag("dd", figure));
  }

  /** The title of a hook's item, as a link if it has an address. */
  public static Node titleOf(JsonNode item) {
    Text title = text(item.path("title"));
    return item.hasNonNull("url") ? tag("a", title).with("href", Trees.text(item, "url")) : title;
  }

  public static Tag empty(Text why) {
    return tag("p.adm-empty", why);
  }

  /** In UTC, until the script puts it in the reader's own zone. */
  public static Node time(JsonNode rfc3339) {
    try {
      Instant instant = Instant.parse(Trees.text(rfc3339));
      return tag("time", text(UTC.format(instant))).with("datetime", instant.toString());
    } catch (DateTimeParseException absent) {
      return text(rfc3339);
    }
  }

  /** Terms and their values, in turn. */
  public static Tag facts(Node... pairs) {
    Tag list = tag("dl.adm-facts");
    for (int i = 0; i < pairs.length; i++) {
      list.add(tag(i % 2 == 0 ? "dt" : "dd", pairs[i]));
    }
    return list;
  }

  /** An access rule in words. */
  public static Text access(JsonNode rule) {
    if (rule.isArray()) {
      return rule.isEmpty() ? say("NOBODY") : text(rule);
    }
    return Text.constant(rule.asText("public"));
  }
}
