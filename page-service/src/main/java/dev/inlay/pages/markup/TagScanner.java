package dev.inlay.pages.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the tags of UTF-8 HTML as a browser's tokenizer would, past comments and the text
 * of scripts and styles. It allocates nothing until asked for a name or a value.
 */
final class TagScanner {
  // "title" is missing on purpose: a layout has a slot inside it.
  private static final String[] RAW_TEXT = {
    "script", "style", "textarea", "xmp", "iframe", "noembed", "noframes"
  };

  private final byte[] html;
  private int position;
  private int start;
  private int nameStart;
  private int nameEnd;
  private boolean closing;
  private boolean selfClosing;
  private @Nullable String rawText;

  /** For each attribute: the start and end of its name, the same of its value, and its own end. */
  private int[] spans = new int[40];

  private int attributes;

  TagScanner(byte[] html) {
    this.html = html;
  }

  /** Moves to the next start or end tag; false if there is none. */
  boolean next() {
    if (rawText != null) {
      skipRawText(rawText);
      rawText = null;
    }
    while ((start = indexOf('<', position)) < html.length - 1) {
      closing = html[start + 1] == '/';
      nameStart = start + (closing ? 2 : 1);
      if (nameStart < html.length && isLetter(html[nameStart])) {
        return readTag();
      }
      position = afterOtherMarkup();
    }
    position = html.length;
    return false;
  }

  /** Where the tag's {@code <} is. */
  int start() {
    return start;
  }

  /** Just past the tag's {@code >}. */
  int end() {
    return position;
  }

  boolean opens(String name) {
    return !closing && equalsAt(nameStart, nameEnd, name);
  }

  boolean closes(String name) {
    return closing && equalsAt(nameStart, nameEnd, name);
  }

  boolean isSelfClosing() {
    return selfClosing;
  }

  int attributes() {
    return closing ? 0 : attributes;
  }

  int attributeStart(int index) {
    return spans[index * 5];
  }

  int attributeEnd(int index) {
    return spans[index * 5 + 4];
  }

  /** In lower case. */
  String attributeName(int index) {
    return text(spans[index * 5], spans[index * 5 + 1]).toLowerCase(Locale.ROOT);
  }

  /** With its entities decoded. */
  String value(int index) {
    String raw = text(spans[index * 5 + 2], spans[index * 5 + 3]);
    return raw.indexOf('&') < 0 ? raw : Parser.unescapeEntities(raw, true);
  }

  boolean valueStartsWith(int index, String prefix) {
    int from = spans[index * 5 + 2];
    return equalsAt(from, Math.min(from + prefix.length(), spans[index * 5 + 3]), prefix);
  }

  /** The value of the first attribute of this name. */
  @Nullable String value(String name) {
    for (int i = 0; i < attributes(); i++) {
      if (equalsAt(spans[i * 5], spans[i * 5 + 1], name)) {
        return value(i);
      }
    }
    return null;
  }

  private int afterOtherMarkup() {
    if (equalsAt(start, start + 4, "<!--")) {
      int close = indexOf('>', start + 4);
      while (close < html.length && !endsComment(close)) {
        close = indexOf('>', close + 1);
      }
      return close + 1;
    }
    boolean bogus = closing || html[start + 1] == '!' || html[start + 1] == '?';
    return bogus ? indexOf('>', start) + 1 : start + 1;
  }

  private boolean endsComment(int close) {
    return equalsAt(close - 2, close, "--")
        || (close >= start + 7 && equalsAt(close - 3, close, "--!"));
  }

  private boolean readTag() {
    int at = nameStart;
    while (at < html.length && !endsName(html[at])) {
      at++;
    }
    nameEnd = at;
    attributes = 0;
    selfClosing = false;
    while (at < html.length && html[at] != '>') {
      selfClosing = html[at] == '/';
      at = selfClosing || isSpace(html[at]) ? at + 1 : readAttribute(at);
    }
    position = at + 1;
    for (int i = 0; !closing && i < RAW_TEXT.length; i++) {
      rawText = opens(RAW_TEXT[i]) ? RAW_TEXT[i] : rawText;
    }
    return at < html.length;
  }

  private int readAttribute(int from) {
    int at = from + 1;
    while (at < html.length && !endsName(html[at]) && html[at] != '=') {
      at++;
    }
    int equals = skipSpace(at);
    if (equals >= html.length || html[equals] != '=') {
      return remember(from, at, at, at, at);
    }
    int value = skipSpace(equals + 1);
    if (value < html.length && (html[value] == '"' || html[value] == '\'')) {
      int quote = indexOf((char) html[value], value + 1);
      return remember(from, at, value + 1, quote, quote + 1);
    }
    int end = value;
    while (end < html.length && !isSpace(html[end]) && html[end] != '>') {
      end++;
    }
    return remember(from, at, value, end, end);
  }

  private int remember(int name, int afterName, int value, int afterValue, int end) {
    int at = attributes++ * 5;
    if (at == spans.length) {
      spans = Arrays.copyOf(spans, at * 2);
    }
    spans[at] = name;
    spans[at + 1] = afterName;
    spans[at + 2] = value;
    spans[at + 3] = afterValue;
    spans[at + 4] = end;
    return end;
  }

  private void skipRawText(String element) {
    while ((position = indexOf('<', position)) < html.length) {
      int after = position + 2 + element.length();
      if (after < html.length
          && html[position + 1] == '/'
          && equalsAt(position + 2, after, element)
          && endsName(html[after])) {
        return;
      }
      position++;
    }
  }

  private int skipSpace(int from) {
    int at = from;
    while (at < html.length && isSpace(html[at])) {
      at++;
    }
    return at;
  }

  /** The index of a character, or the length if it is not there. */
  private int indexOf(char wanted, int from) {
    for (int at = from; at < html.length; at++) {
      if (html[at] == wanted) {
        return at;
      }
    }
    return html.length;
  }

  private boolean equalsAt(int from, int to, String lowerCase) {
    if (to - from != lowerCase.length() || to > html.length) {
      return false;
    }
    for (int i = 0; i < lowerCase.length(); i++) {
      int b = html[from + i];
      if ((b >= 'A' && b <= 'Z' ? b + 32 : b) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private String text(int from, int to) {
    return new String(html, from, to - from, UTF_8);
  }

  private static boolean isLetter(byte b) {
    return (b >= 'a' && b <= 'z') || (b >= 'A' && b <= 'Z');
  }

  private static boolean endsName(byte b) {
    return isSpace(b) || b == '/' || b == '>';
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || b == '\n' || b == '\t' || b == '\r' || b == '\f';
  }
}
