package dev.inlay.pages.comcode;

import java.util.List;
import java.util.Map;

/** A piece of a document. {@code at} is an offset in its source. */
sealed interface Node {
  /** What the author wrote, which may hold entities, and in {@code semihtml} is HTML. */
  record Text(String text) implements Node {}

  /** Text that is shown just as it is, such as a symbol's. */
  record Value(String text) implements Node {}

  /** {@code [*]}, or {@code [/*]}. */
  record Bullet(String source) implements Node {}

  /** {@code {$NAME*,a,b}}, or the same with {@code !} or {@code +}. */
  record Call(char sigil, String name, String escapers, List<List<Node>> arguments, int at, int end)
      implements Node {}

  /** A call that is put off, since it can become a hole or a block. */
  record Hole(Call call, List<String> arguments) implements Node {}

  /** From {@code {+START}} to {@code {+END}}. */
  record Directive(Call start, List<Node> children, Call end) implements Node {}

  /** A start tag. Its first value is the attribute {@code param}. */
  record Opening(String name, Map<String, List<Node>> attributes, int at, int end) {}

  /** A whole tag, whose end tag runs from {@code closeAt} to {@code end}. */
  record Tag(Opening opening, List<Node> children, int closeAt, int end) implements Node {
    String name() {
      return opening.name();
    }
  }
}
