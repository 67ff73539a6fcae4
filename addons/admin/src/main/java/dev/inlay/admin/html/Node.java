package dev.inlay.admin.html;

import java.util.List;
import java.util.stream.Stream;

/** A piece of a page. */
public interface Node {
  Node NONE = (out, strings) -> {};

  void write(StringBuilder out, Strings strings);

  default String toHtml(Strings strings) {
    StringBuilder out = new StringBuilder();
    write(out, strings);
    return out.toString();
  }

  default Node onlyIf(boolean shown) {
    return shown ? this : NONE;
  }

  static Node of(Node... nodes) {
    return of(Stream.of(nodes));
  }

  static Node of(Stream<? extends Node> nodes) {
    List<? extends Node> all = nodes.toList();
    return (out, strings) -> all.forEach(node -> node.write(out, strings));
  }
}
