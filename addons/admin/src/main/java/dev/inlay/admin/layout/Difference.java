package dev.inlay.admin.layout;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.empty;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import java.util.List;

/** Two texts, line by line. */
public final class Difference {
  private static final int CONTEXT = 3;

  /** Comparing takes time that grows with the square of what differs. */
  private static final int MAX_LINES = 4_000;

  private Difference() {}

  /** Lines that the API has compared. */
  public static Node of(JsonNode lines) {
    return tag(
        "div.adm-diff",
        lines.valueStream().map(line -> line(Trees.text(line, "op"), Trees.text(line, "text"))));
  }

  public static Node between(String from, String to) {
    List<String> before = from.lines().toList();
    List<String> after = to.lines().toList();
    if (before.equals(after)) {
      return empty(say("SAME_TEXT"));
    }
    if (before.size() + after.size() > MAX_LINES) {
      return tag("div.adm-diff", lines("remove", before), lines("add", after));
    }
    Tag box = tag("div.adm-diff");
    int done = 0;
    for (AbstractDelta<String> delta : DiffUtils.diff(before, after).getDeltas()) {
      box.add(
          unchanged(before.subList(done, delta.getSource().getPosition())),
          lines("remove", delta.getSource().getLines()),
          lines("add", delta.getTarget().getLines()));
      done = delta.getSource().getPosition() + delta.getSource().size();
    }
    return box.add(unchanged(before.subList(done, before.size())));
  }

  private static Node unchanged(List<String> same) {
    return same.size() <= 2 * CONTEXT + 1
        ? lines("same", same)
        : Node.of(
            lines("same", same.subList(0, CONTEXT)),
            line("skip", ""),
            lines("same", same.subList(same.size() - CONTEXT, same.size())));
  }

  private static Node lines(String op, List<String> lines) {
    return Node.of(lines.stream().map(line -> line(op, line)));
  }

  private static Node line(String op, String line) {
    return switch (op) {
      case "add" -> tag("ins", text(line));
      case "remove" -> tag("del", text(line));
      case "skip" -> tag("div.muted", text("…"));
      default -> tag("div", text(line));
    };
  }
}
