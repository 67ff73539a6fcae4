package dev.inlay.pages.comcode;

import static java.util.Objects.requireNonNull;

import dev.inlay.pages.symbol.Warning;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tree in one pass. A start tag goes into the list as the text that it is, and only its
 * end tag turns that, with what came since, into a node. So what is never closed needs no undoing.
 */
final class Parser {
  private static final int MAX_HEIGHT = 40;
  private static final int MAX_WARNINGS = 200;
  private static final String DIRECTIVE = "+";

  /** A tag or a directive that waits for its end. */
  private static final class Open {
    final String name;
    final int index;
    final int at;
    final int end;
    Node.@Nullable Opening tag;
    Node.@Nullable Call directive;
    int height;

    Open(String name, int index, int at, int end) {
      this.name = name;
      this.index = index;
      this.at = at;
      this.end = end;
    }
  }

  private final Source source;
  private final boolean tempcode;
  private final CallReader calls;
  private final TagReader tags;
  private final Verbatim verbatim;
  private final Nodes nodes = new Nodes();
  private final Deque<Open> stack = new ArrayDeque<>();
  private final Map<String, Deque<Open>> byName = new HashMap<>();
  final List<Warning> warnings = new ArrayList<>();

  /** The {@code html} tag that is being read, and where its end tag starts. */
  private @Nullable Open html;

  private int htmlEnd;

  Parser(Source source, boolean tempcode) {
    this.source = source;
    this.tempcode = tempcode;
    this.calls = new CallReader(source, tempcode);
    this.tags = new TagReader(source, calls);
    this.verbatim = new Verbatim(source.text);
  }

  List<Node> parse() {
    int at = 0;
    while (at < source.text.length()) {
      int next =
          switch (source.at(at)) {
            case '\\' -> escape(at);
            case '[' ->
                html == null
                    ? tag(at)
                    : at == htmlEnd ? close(html, at, at + "[/html]".length()) : at;
            case '{' -> tempcode ? call(at) : at;
            default -> at;
          };
      if (next == at) {
        nodes.add(source.at(next++));
      }
      at = next;
    }
    while (!stack.isEmpty()) {
      abandon(pop());
    }
    return nodes.takeFrom(0);
  }

  private int escape(int at) {
    char next = source.at(at + 1);
    boolean escapes = html == null ? "[{}".indexOf(next) >= 0 : next == '{' && calls.begins(at + 1);
    if (escapes) {
      nodes.add(next);
    }
    return escapes ? at + 2 : at;
  }

  private int tag(int at) {
    for (String bullet : List.of("[*]", "[/*]")) {
      if (source.text.startsWith(bullet, at)) {
        nodes.add(new Node.Bullet(bullet));
        return at + bullet.length();
      }
    }
    String closing = tags.closing(at);
    if (closing != null) {
      return closeTag(closing, at, at + closing.length() + 3);
    }
    Node.Opening opening = tags.opening(at);
    if (opening == null) {
      return at;
    }
    int closeAt = verbatim.endOf(opening);
    if (closeAt >= 0 && !opening.name().equals("html")) {
      int end = closeAt + opening.name().length() + 3;
      nodes.add(
          new Node.Tag(
              opening,
              List.of(new Node.Value(source.text.substring(opening.end(), closeAt))),
              closeAt,
              end));
      return end;
    }
    Open open = push(opening.name(), at, opening.end());
    open.tag = opening;
    if (closeAt >= 0) {
      html = open;
      htmlEnd = closeAt;
    }
    return opening.end();
  }

  /** An end tag never reaches out of a directive, which would show what that hides. */
  private int closeTag(String name, int at, int end) {
    Open open = innermost(name);
    Open directive = innermost(DIRECTIVE);
    if (open == null || (directive != null && directive.at > open.at)) {
      warn(at, source.quote(at, end) + " closes nothing, so it is shown as text");
      return at;
    }
    return close(open, at, end);
  }

  private int call(int at) {
    Node.Call call = calls.read(at, html == null ? source.text.length() : htmlEnd);
    if (call == null) {
      if (calls.begins(at)) {
        warn(
            at,
            source.quote(at, Math.min(at + 20, source.text.length())).lines().findFirst().orElse("")
                + "… is not a whole symbol, so it is shown as text");
      }
      return at;
    }
    if (call.sigil() != '+') {
      nodes.add(call);
      return call.end();
    }
    // A directive on a line of its own leaves no empty line.
    int end =
        call.end()
            + (source.at(at - 1) == '\n'
                    && call.end() < source.text.length()
                    && source.at(call.end()) == '\n'
                ? 1
                : 0);
    Node.Call whole = new Node.Call('+', call.name(), "", call.arguments(), at, end);
    Open open = innermost(DIRECTIVE);
    if (call.name().equals("START")) {
      push(DIRECTIVE, at, end).directive = whole;
    } else if (call.name().equals("END") && call.arguments().isEmpty() && open != null) {
      close(open, at, end);
    } else {
      warn(
          at,
          source.quote(at, call.end())
              + " neither starts a directive nor ends one, so it is shown as text");
      nodes.add(new Node.Value(source.text.substring(at, end)));
    }
    return end;
  }

  private Open push(String name, int at, int end) {
    Open open = new Open(name, nodes.add(new Node.Value(source.text.substring(at, end))), at, end);
    stack.push(open);
    byName.computeIfAbsent(name, key -> new ArrayDeque<>(2)).push(open);
    return open;
  }

  private Open pop() {
    Open open = stack.pop();
    requireNonNull(byName.get(open.name)).pop();
    html = open.equals(html) ? null : html;
    raise(open.height);
    return open;
  }

  private void raise(int height) {
    Open outer = stack.peek();
    if (outer != null) {
      outer.height = Math.max(outer.height, height);
    }
  }

  private @Nullable Open innermost(String name) {
    Deque<Open> all = byName.get(name);
    return all == null ? null : all.peek();
  }

  private int close(Open open, int at, int end) {
    for (Open inner = pop(); !inner.equals(open); inner = pop()) {
      abandon(inner);
    }
    if (open.height >= MAX_HEIGHT) {
      warn(
          open.at,
          source.quote(open.at, open.end)
              + " has over "
              + MAX_HEIGHT
              + " levels within it, so it is shown as text");
      nodes.add(new Node.Value(source.text.substring(at, end)));
      return end;
    }
    raise(open.height + 1);
    List<Node> children = nodes.takeFrom(open.index + 1);
    nodes.set(
        open.index,
        open.tag != null
            ? new Node.Tag(open.tag, children, at, end)
            : new Node.Directive(
                requireNonNull(open.directive),
                children,
                new Node.Call('+', "END", "", List.of(), at, end)));
    return end;
  }

  private void abandon(Open open) {
    warn(
        open.at,
        source.quote(open.at, open.end).strip() + " is never closed, so it is shown as text");
  }

  private void warn(int at, String message) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(new Warning(source.lineOf(at), message));
    }
  }
}
