package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A value's words without markup, for search, feeds and lists. */
public final class PlainText {
  /** What Comcode shows only to some readers, or to none, and its symbols. */
  private static final Pattern WITHHELD =
      Pattern.compile("(?i)\\[(?:staff_note|if_in_group|hide)\\b|\\{[+$]");

  private static final Pattern INLINE =
      Pattern.compile("(?i)\\[/?(?:b|i|u|s|tt|sub|sup|url|page|color|font)\\b[^\\[\\]]*+]");
  private static final Pattern TAG =
      Pattern.compile("\\[/?[A-Za-z*][^\\[\\]]*+]|</?[A-Za-z][^<>]*+>");

  private PlainText() {}

  /** Comcode is not rendered here, so it ends where something begins that may be withheld. */
  public static String of(Column column, JsonNode value, String language) {
    String text = Translations.words(column, value, language);
    if (column.kind() != Kind.COMCODE) {
      return text;
    }
    Matcher withheld = WITHHELD.matcher(text);
    String open = withheld.find() ? text.substring(0, withheld.start()) : text;
    return TAG.matcher(INLINE.matcher(open).replaceAll(""))
        .replaceAll(" ")
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** At most this many chars, with an ellipsis if it was longer. */
  public static String cut(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    int end = limit - 1;
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end)
            .stripTrailing()
        + "…";
  }
}
