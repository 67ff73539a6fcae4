package dev.inlay.pages.comcode;

import java.util.ArrayList;
import java.util.List;

/** Cuts expanded nodes into lines, and trims them. Tags stay whole. */
final class Lines {
  private Lines() {}

  static List<List<Node>> of(List<Node> nodes) {
    List<List<Node>> lines = new ArrayList<>();
    List<Node> line = new ArrayList<>();
    for (Node node : joined(nodes)) {
      if (!(node instanceof Node.Text text)) {
        line.add(node);
        continue;
      }
      String[] pieces = text.text().split("\n", -1);
      for (int i = 0; i < pieces.length; i++) {
        if (i > 0) {
          lines.add(line);
          line = new ArrayList<>();
        }
        if (!pieces[i].isEmpty()) {
          line.add(new Node.Text(pieces[i]));
        }
      }
    }
    lines.add(line);
    return lines;
  }

  /** A directive that is gone leaves texts side by side. */
  private static List<Node> joined(List<Node> nodes) {
    Nodes joined = new Nodes();
    for (Node node : nodes) {
      if (node instanceof Node.Text text) {
        text.text().chars().forEach(c -> joined.add((char) c));
      } else {
        joined.add(node);
      }
    }
    return joined.takeFrom(0);
  }

  /** Without the white space at both ends. */
  static List<Node> trim(List<Node> nodes) {
    int from = 0;
    int to = nodes.size();
    while (from < to && isBlank(nodes.get(from))) {
      from++;
    }
    while (from < to && isBlank(nodes.get(to - 1))) {
      to--;
    }
    List<Node> kept = new ArrayList<>(nodes.subList(from, to));
    if (!kept.isEmpty() && kept.get(0) instanceof Node.Text first) {
      kept.set(0, new Node.Text(first.text().stripLeading()));
    }
    if (!kept.isEmpty() && kept.get(kept.size() - 1) instanceof Node.Text last) {
      kept.set(kept.size() - 1, new Node.Text(last.text().stripTrailing()));
    }
    return kept;
  }

  static boolean isBlank(Node node) {
    return node instanceof Node.Text text && text.text().isBlank();
  }
}
