package dev.inlay.pages.comcode;

import java.util.ArrayList;
import java.util.List;

/** A list of nodes that is being read, and the text at its end. */
final class Nodes {
  private final List<Node> nodes = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  void add(char c) {
    text.append(c);
  }

  /** Adds a node, and gives its index. */
  int add(Node node) {
    flush();
    nodes.add(node);
    return nodes.size() - 1;
  }

  void set(int index, Node node) {
    nodes.set(index, node);
  }

  /** Removes the nodes from an index on, and gives them. */
  List<Node> takeFrom(int index) {
    flush();
    List<Node> tail = nodes.subList(index, nodes.size());
    List<Node> taken = List.copyOf(tail);
    tail.clear();
    return taken;
  }

  private void flush() {
    if (!text.isEmpty()) {
      nodes.add(new Node.Text(text.toString()));
      text.setLength(0);
    }
  }
}
