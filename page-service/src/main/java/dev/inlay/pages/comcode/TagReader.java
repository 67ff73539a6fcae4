package dev.inlay.pages.comcode;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads start and end tags. A failed attempt passes a bracket only inside quotes, and one that
 * starts there has its quotes the other way round, so no character is read more than a few times.
 */
final class TagReader {
  private static final String NAME = "[A-Za-z][\\w-]{0,63}";
  private static final Pattern START = Pattern.compile("\\[(" + NAME + ")(?=[\\s=\\]])");
  private static final Pattern END = Pattern.compile("\\[/(" + NAME + ")]");
  private static final Pattern KEY = Pattern.compile("(" + NAME + ")(?=[\\s=\\]])");
  private static final Pattern NEXT_KEY = Pattern.compile(" " + NAME + "=");

  private final Source source;
  private final CallReader calls;
  private final Matcher start;
  private final Matcher end;
  private final Matcher key;
  private final Matcher nextKey;

  TagReader(Source source, CallReader calls) {
    this.source = source;
    this.calls = calls;
    this.start = START.matcher(source.text);
    this.end = END.matcher(source.text);
    this.key = KEY.matcher(source.text);
    this.nextKey = NEXT_KEY.matcher(source.text);
  }

  /** The name of the end tag at a bracket, in lower case; null if there is none. */
  @Nullable String closing(int at) {
    return isAt(end, at) ? end.group(1).toLowerCase(Locale.ROOT) : null;
  }

  /** The start tag at a bracket; null if there is none. */
  Node.@Nullable Opening opening(int at) {
    if (!isAt(start, at)) {
      return null;
    }
    String name = start.group(1).toLowerCase(Locale.ROOT);
    Map<String, int[]> spans = new LinkedHashMap<>();
    int position =
        source.at(start.end()) == '=' ? value("param", start.end() + 1, spans) : start.end();
    while (position >= 0 && position < source.text.length() && source.at(position) != ']') {
      position =
          Character.isWhitespace(source.at(position)) ? position + 1 : attribute(position, spans);
    }
    if (position < 0 || position >= source.text.length()) {
      return null;
    }
    Map<String, List<Node>> attributes = new LinkedHashMap<>();
    spans.forEach((attribute, span) -> attributes.put(attribute, calls.value(span[0], span[1])));
    return new Node.Opening(name, attributes, at, position + 1);
  }

  /** The offset past an attribute; -1 if there is none. Words in brackets are prose, not a tag. */
  private int attribute(int at, Map<String, int[]> spans) {
    return isAt(key, at) && source.at(key.end()) == '='
        ? value(key.group(1).toLowerCase(Locale.ROOT), key.end() + 1, spans)
        : -1;
  }

  private int value(String name, int from, Map<String, int[]> spans) {
    boolean quoted = source.at(from) == '"';
    int to = quoted ? closingQuote(from + 1) : bareEnd(from);
    if (to < 0) {
      return -1;
    }
    spans.putIfAbsent(name, new int[] {quoted ? from + 1 : from, to});
    return quoted ? to + 1 : to;
  }

  private int closingQuote(int from) {
    int at = from;
    while (at < source.text.length() && source.at(at) != '"') {
      at += source.at(at) == '\\' ? 2 : 1;
    }
    return at < source.text.length() ? at : -1;
  }

  /** A value without quotes may hold spaces, and runs to the next attribute. */
  private int bareEnd(int from) {
    int at = from;
    while ("[]\"\n".indexOf(source.at(at)) < 0 && !(source.at(at) == ' ' && isAt(nextKey, at))) {
      at++;
    }
    return at;
  }

  private boolean isAt(Matcher matcher, int at) {
    return at <= source.text.length() && matcher.region(at, source.text.length()).lookingAt();
  }
}
