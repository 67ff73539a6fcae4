package dev.inlay.pages.history;

import com.fasterxml.jackson.annotation.JsonValue;
import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One line of a difference.
 *
 * @param from its number in the older text
 * @param to its number in the newer one
 */
public record LineChange(Op op, String text, @Nullable Integer from, @Nullable Integer to) {
  private static final int CONTEXT = 3;

  /**
   * Matching lines up can take the square of their number, so past this all of them count as
   * changed.
   */
  private static final int MAX_MATCHED = 4_000;

  /** What happened to a line. */
  public enum Op {
    SAME,
    ADD,
    REMOVE,
    /** Stands for unchanged lines that are left out. */
    SKIP;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The changed lines, each with a few around it. Empty if only the line endings differ. */
  static List<LineChange> between(String older, String newer) {
    List<String> a = older.lines().toList();
    List<String> b = newer.lines().toList();
    int shorter = Math.min(a.size(), b.size());
    int head = 0;
    while (head < shorter && a.get(head).equals(b.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter && a.get(a.size() - 1 - tail).equals(b.get(b.size() - 1 - tail))) {
      tail++;
    }
    Numbering lines = new Numbering();
    lines.add(Op.SAME, a.subList(0, head));
    match(a.subList(head, a.size() - tail), b.subList(head, b.size() - tail), lines);
    lines.add(Op.SAME, a.subList(a.size() - tail, a.size()));
    return a.equals(b) ? List.of() : abridge(lines.all);
  }

  private static void match(List<String> a, List<String> b, Numbering lines) {
    if (a.size() + b.size() > MAX_MATCHED) {
      lines.add(Op.REMOVE, a);
      lines.add(Op.ADD, b);
      return;
    }
    for (AbstractDelta<String> delta : DiffUtils.diff(a, b, true).getDeltas()) {
      if (delta.getType() == DeltaType.EQUAL) {
        lines.add(Op.SAME, delta.getSource().getLines());
      } else {
        lines.add(Op.REMOVE, delta.getSource().getLines());
        lines.add(Op.ADD, delta.getTarget().getLines());
      }
    }
  }

  private static List<LineChange> abridge(List<LineChange> all) {
    List<LineChange> shown = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      List<LineChange> around =
          all.subList(Math.max(0, i - CONTEXT), Math.min(all.size(), i + CONTEXT + 1));
      if (around.stream().anyMatch(line -> line.op != Op.SAME)) {
        shown.add(all.get(i));
      } else if (shown.isEmpty() || shown.get(shown.size() - 1).op != Op.SKIP) {
        shown.add(new LineChange(Op.SKIP, "", null, null));
      }
    }
    return shown;
  }

  /** Gives lines their numbers as they are added. */
  private static final class Numbering {
    final List<LineChange> all = new ArrayList<>();
    private int from;
    private int to;

    void add(Op op, List<String> texts) {
      for (String text : texts) {
        all.add(
            new LineChange(op, text, op == Op.ADD ? null : ++from, op == Op.REMOVE ? null : ++to));
      }
    }
  }
}
