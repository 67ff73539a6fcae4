package dev.inlay.pages.comcode;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HTML's entities, which authors may write in Comcode. One without its semicolon is plain text. */
final class Entities {
  private static final Pattern ENTITY = Pattern.compile("&#?[A-Za-z0-9]{1,32};");

  private Entities() {}

  static String decode(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY
            .matcher(text)
            .replaceAll(
                entity ->
                    Matcher.quoteReplacement(
                        org.jsoup.parser.Parser.unescapeEntities(entity.group(), true)));
  }
}
