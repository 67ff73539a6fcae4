package dev.inlay.pages.comcode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Tempcode's calls. Braces are paired beforehand, so no call is searched for its end. */
final class CallReader {
  private static final int MAX_DEPTH = 32;
  private static final Pattern HEAD =
      Pattern.compile(
          "\\{([$!+])(\\?|[\\w:-]{0,128}(?:\\.\\w{1,128}){0,8})([*;#&.~^|'=+`%/@-]{0,8})(?=[,}])");

  private final Source source;
  private final Matcher head;

  /** For each opening brace, the offset just past its partner; 0 if it has none. */
  private final int[] ends;

  /** With {@code enabled} false, there are no calls. */
  CallReader(Source source, boolean enabled) {
    this.source = source;
    this.head = HEAD.matcher(source.text);
    this.ends = new int[source.text.length()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; enabled && at < ends.length; at++) {
      char c = source.at(at);
      if (c == '{' && source.at(at - 1) != '\\') {
        open.push(at);
      } else if (c == '}' && source.at(at - 1) != '\\' && !open.isEmpty()) {
        ends[open.pop()] = at + 1;
      }
    }
  }

  /** Whether what stands here begins like a call. */
  boolean begins(int at) {
    return "$!+".indexOf(source.at(at + 1)) >= 0
        && (Character.isUpperCase(source.at(at + 2)) || head.region(at, ends.length).lookingAt());
  }

  /** The call that starts at a brace and ends within a limit; null if there is none. */
  Node.@Nullable Call read(int at, int limit) {
    return read(at, limit, 0);
  }

  private Node.@Nullable Call read(int at, int limit, int depth) {
    int end = ends[at];
    if (end == 0 || end > limit || depth > MAX_DEPTH || !head.region(at, end).lookingAt()) {
      return null;
    }
    char sigil = head.group(1).charAt(0);
    // A dash may be part of an addon's symbol, but at the end it is an escaper.
    String name = head.group(2).replaceFirst("-$", "");
    String escapers = head.group(3);
    int from = head.end() + 1;
    if (name.isEmpty() && (sigil != '$' || from == end)) {
      return null;
    }
    return new Node.Call(
        sigil,
        name,
        escapers,
        from == end ? List.of() : split(from, end - 1, true, depth + 1),
        at,
        end);
  }

  /** The text and the calls in an attribute's value. */
  List<Node> value(int from, int to) {
    return split(from, to, false, 0).get(0);
  }

  private List<List<Node>> split(int from, int to, boolean atCommas, int depth) {
    List<List<Node>> all = new ArrayList<>();
    Nodes current = new Nodes();
    String escaped = atCommas ? ",{}\"" : "\"{}[]\\";
    int at = from;
    while (at < to) {
      char c = source.at(at);
      Node.Call call = c == '{' ? read(at, to, depth) : null;
      if (call != null) {
        current.add(call);
        at = call.end();
      } else if (c == '\\' && at + 1 < to && escaped.indexOf(source.at(at + 1)) >= 0) {
        current.add(source.at(at + 1));
        at += 2;
      } else if (c == ',' && atCommas) {
        all.add(current.takeFrom(0));
        at++;
      } else {
        current.add(c);
        at++;
      }
    }
    all.add(current.takeFrom(0));
    return all;
  }
}
