package dev.inlay.pages.comcode;

import dev.inlay.contracts.text.Html;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A document's titles, and the table of contents that lists those below the first level. */
final class Titles {
  private static final Pattern LEVEL = Pattern.compile("[1-9]");
  private static final Pattern NUMBERINGS = Pattern.compile("[a-z, -]{0,200}");
  private static final Map<String, String> TYPES =
      Map.of(
          "decimal",
          "1",
          "lower-alpha",
          "a",
          "upper-alpha",
          "A",
          "lower-roman",
          "i",
          "upper-roman",
          "I");
  private static final int DEEPEST = 6;
  private static final int MAX_ID = 80;

  private record Title(int level, String id, String text) {}

  private final HtmlWriter out;
  private final List<Title> titles = new ArrayList<>();
  private final Map<String, Integer> ids = new HashMap<>(Map.of("main", 1));
  private int contentsAt = -1;
  private int contentsLevels;
  private List<String> numberings = List.of();

  Titles(HtmlWriter out) {
    this.out = out;
  }

  void title(Node.Tag tag) {
    int level = Math.min(DEEPEST, number(tag, "param", 1));
    List<Node> content = Lines.trim(tag.children());
    String text = textOf(content).strip();
    String id = idOf(text);
    if (level > 1) {
      titles.add(new Title(level, id, text));
    }
    out.open("h" + level, "id", level > 1 ? id : "").inline(content).close("h" + level);
    List<Node> sub = Lines.trim(out.caption(tag, "sub"));
    if (!sub.isEmpty()) {
      out.open("p", "class", "comcode-subtitle").inline(sub).close("p");
    }
  }

  /** Holes are left out, since asking for their text would make the page one member's. */
  private String textOf(List<Node> nodes) {
    return nodes.stream()
        .filter(node -> !(node instanceof Node.Hole))
        .map(
            node ->
                node instanceof Node.Tag tag ? textOf(tag.children()) : out.plain(List.of(node)))
        .collect(Collectors.joining());
  }

  private String idOf(String text) {
    String words =
        text.substring(0, Math.min(text.length(), MAX_ID))
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}]+", "-")
            .replaceAll("^-|-$", "");
    String id = words.isEmpty() ? "title" : words;
    int count = ids.merge(id, 1, Integer::sum);
    return count == 1 ? id : id + "_" + count;
  }

  private int number(Node.Tag tag, String attribute, int usual) {
    String given = out.attribute(tag, attribute);
    if (!given.isEmpty() && !LEVEL.matcher(given).matches()) {
      out.warn(tag, "has a level that is ignored: expected 1 to " + DEEPEST);
    }
    return LEVEL.matcher(given).matches() ? Integer.parseInt(given) : usual;
  }

  /** Its content says how each level is numbered, as in {@code decimal,lower-alpha}. */
  void contents(Node.Tag tag) {
    String given = out.plain(tag).strip();
    if (contentsAt >= 0 || !NUMBERINGS.matcher(given).matches()) {
      out.asText(
          tag,
          "a page has one table of contents, which holds only styles such as decimal,lower-alpha");
      return;
    }
    numberings = List.of(given.split("\\s*,\\s*", -1));
    contentsLevels = number(tag, "levels", DEEPEST);
    contentsAt = out.length();
  }

  /** Puts the table in its place, now that every title is known. */
  void insertContents(StringBuilder document) {
    if (contentsAt < 0 || titles.isEmpty()) {
      return;
    }
    String label = Html.escape(out.string("COMCODE_CONTENTS"));
    StringBuilder table =
        new StringBuilder(
            "<nav class=\"comcode-contents\" aria-label=\""
                + label
                + "\"><header>"
                + label
                + "</header>");
    Deque<Integer> open = new ArrayDeque<>();
    for (Title title :
        titles.stream().filter(listed -> listed.level() <= contentsLevels + 1).toList()) {
      while (open.size() > 1 && open.element() > title.level()) {
        open.pop();
        table.append("</li></ol>");
      }
      if (open.isEmpty() || open.element() < title.level()) {
        String type =
            open.size() < numberings.size() ? TYPES.get(numberings.get(open.size())) : null;
        table.append(type == null ? "<ol>" : "<ol type=\"" + type + "\">");
      } else {
        open.pop();
        table.append("</li>");
      }
      open.push(title.level());
      table
          .append("<li><a href=\"#")
          .append(title.id())
          .append("\">")
          .append(Html.escape(title.text()))
          .append("</a>");
    }
    document.insert(contentsAt, table.append("</li></ol>".repeat(open.size())).append("</nav>"));
  }
}
