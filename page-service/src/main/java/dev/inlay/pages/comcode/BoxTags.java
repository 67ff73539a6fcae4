package dev.inlay.pages.comcode;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The tags that hold lines of their own. */
final class BoxTags {
  private static final Pattern CLASSES = Pattern.compile("[\\w -]{0,200}");
  private static final List<String> NUMBERINGS = List.of("1", "a", "A", "i", "I");

  private BoxTags() {}

  static void align(HtmlWriter out, Node.Tag tag) {
    out.open("div", "class", "comcode-" + tag.name(), "style", "text-align:" + tag.name())
        .flow(tag.children())
        .close("div");
  }

  static void indent(HtmlWriter out, Node.Tag tag) {
    out.open(
            "div",
            "class",
            "comcode-indent",
            "style",
            Styles.length(out, tag, "param", "margin-inline-start"))
        .flow(tag.children())
        .close("div");
  }

  static void surround(HtmlWriter out, Node.Tag tag) {
    String classes = out.attribute(tag, "param");
    out.open(
            "div",
            "class",
            ("comcode-surround " + (CLASSES.matcher(classes).matches() ? classes : "")).strip())
        .flow(tag.children())
        .close("div");
  }

  static void code(HtmlWriter out, Node.Tag tag) {
    String language =
        out.attribute(tag, "param").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9+#-]", "");
    out.open("pre", "dir", "ltr")
        .open("code", "class", language.isEmpty() ? "" : "language-" + language)
        .text(out.verbatim(tag).replaceFirst("^\\n", "").stripTrailing())
        .html("</code></pre>");
  }

  static void quote(HtmlWriter out, Node.Tag tag) {
    out.open("blockquote", "class", "comcode-quote");
    heading(out, tag, "cite");
    out.flow(tag.children()).close("blockquote");
  }

  static void box(HtmlWriter out, Node.Tag tag) {
    out.open(
        "div",
        "class",
        "comcode-box" + Styles.floating(out, tag),
        "style",
        Styles.length(out, tag, "width", "width"));
    heading(out, tag, "header");
    out.flow(tag.children()).close("div");
  }

  static void hide(HtmlWriter out, Node.Tag tag) {
    out.open("details", "class", "comcode-hide");
    if (!heading(out, tag, "summary")) {
      out.open("summary").text(out.string("COMCODE_SHOW")).close("summary");
    }
    out.flow(tag.children()).close("details");
  }

  private static boolean heading(HtmlWriter out, Node.Tag tag, String element) {
    List<Node> caption = Lines.trim(out.caption(tag, "param"));
    if (!caption.isEmpty()) {
      out.open(element).inline(caption).close(element);
    }
    return !caption.isEmpty();
  }

  /** Each {@code [*]} begins an item. In a list that has none, each line is one. */
  static void list(HtmlWriter out, Node.Tag tag) {
    String numbering = out.attribute(tag, "param");
    String element = NUMBERINGS.contains(numbering) ? "ol" : "ul";
    out.open(element, "type", element.equals("ol") && !numbering.equals("1") ? numbering : "");
    boolean bullets = tag.children().stream().anyMatch(Node.Bullet.class::isInstance);
    for (List<Node> item : bullets ? atBullets(tag.children()) : Lines.of(tag.children())) {
      List<Node> content = Lines.trim(item);
      if (!content.isEmpty()) {
        out.open("li").flow(content, false).html("</li>\n");
      }
    }
    out.close(element);
  }

  private static List<List<Node>> atBullets(List<Node> nodes) {
    List<List<Node>> items = new ArrayList<>(List.of(new ArrayList<>()));
    for (Node node : nodes) {
      if (node instanceof Node.Bullet) {
        items.add(new ArrayList<>());
      } else {
        items.get(items.size() - 1).add(node);
      }
    }
    return items;
  }
}
