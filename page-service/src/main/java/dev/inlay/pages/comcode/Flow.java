package dev.inlay.pages.comcode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lays out lines: an empty one ends a paragraph, and some begin as list items do. */
final class Flow {
  private static final Pattern ITEM =
      Pattern.compile("([ \\t]{1,40})- |([1-9][0-9]{0,3}|[a-z])\\) ");
  private static final Pattern RULE = Pattern.compile("-{3,}\\s*");

  /** A list that is open. Numbered lists have no indent. */
  private record Level(String element, int indent) {}

  private final HtmlWriter writer;
  private final boolean paragraphs;
  private final List<Node> run = new ArrayList<>();
  private final Deque<Level> lists = new ArrayDeque<>();

  /** What the next item of the numbered list begins with. */
  private String nextNumber = "";

  private boolean afterRun;

  Flow(HtmlWriter writer, boolean paragraphs) {
    this.writer = writer;
    this.paragraphs = paragraphs;
  }

  void write(List<Node> nodes) {
    for (List<Node> line : Lines.of(nodes)) {
      String start = !line.isEmpty() && line.get(0) instanceof Node.Text text ? text.text() : "";
      Matcher item = ITEM.matcher(start);
      if (item.lookingAt()
          && (item.group(2) == null || List.of("1", "a", nextNumber).contains(item.group(2)))) {
        endRun();
        openItem(item);
        line.set(0, new Node.Text(start.substring(item.end())));
        writer.inline(Lines.trim(line));
        continue;
      }
      closeLists(-1);
      if (line.stream().allMatch(Lines::isBlank)) {
        endRun();
      } else if (line.size() == 1 && RULE.matcher(start).matches()) {
        endRun();
        writer.html("<hr>\n");
        afterRun = false;
      } else {
        line.forEach(this::add);
        run.add(new Node.Text("\n"));
      }
    }
    closeLists(-1);
    endRun();
  }

  private void add(Node node) {
    if (node instanceof Node.Tag tag && TagTable.isBlock(tag)) {
      endRun();
      writer.inline(List.of(tag)).html("\n");
      afterRun = false;
    } else {
      run.add(node);
    }
  }

  private void endRun() {
    List<Node> content = Lines.trim(run);
    run.clear();
    if (content.isEmpty()) {
      return;
    }
    if (paragraphs && content.stream().noneMatch(node -> TagTable.mayHoldBlocks(writer, node))) {
      writer.html("<p>").inline(content).html("</p>\n");
    } else {
      writer
          .html(afterRun && !paragraphs ? "<br><br>\n" : "")
          .inline(content)
          .html(paragraphs ? "\n" : "");
      afterRun = true;
    }
  }

  private void openItem(Matcher item) {
    String number = item.group(2);
    int indent = number == null ? item.group(1).length() : 0;
    closeLists(number == null || number.equals(nextNumber) ? indent : -1);
    Level innermost = lists.peek();
    if (innermost != null && innermost.indent() == indent) {
      writer.html("</li>\n");
    } else {
      lists.push(new Level(number == null ? "ul" : "ol", indent));
      writer.open(lists.element().element(), "type", "a".equals(number) ? "a" : "");
    }
    if (number != null) {
      nextNumber =
          Character.isDigit(number.charAt(0))
              ? Integer.toString(Integer.parseInt(number) + 1)
              : Character.toString(number.charAt(0) + 1);
    }
    writer.html("<li>");
    afterRun = false;
  }

  /** Closes the lists that are indented further than this. */
  private void closeLists(int indent) {
    while (!lists.isEmpty() && lists.element().indent() > indent) {
      writer.html("</li>").close(lists.pop().element()).html("\n");
    }
    nextNumber = indent < 0 ? "" : nextNumber;
  }
}
