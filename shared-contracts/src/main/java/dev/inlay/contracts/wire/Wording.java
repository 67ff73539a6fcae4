package dev.inlay.contracts.wire;

import dev.inlay.contracts.text.Html;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a gateway says on its own pages, in one language. It has these before it needs them, since
 * it shows such pages when the page service can't be asked.
 *
 * @param direction the value of HTML's {@code dir}
 * @param texts by their English originals, in which {@code {1}} stands for a number
 */
public record Wording(String language, String direction, Map<String, String> texts) {
  public static final Wording ENGLISH = new Wording("en", "ltr", Map.of());

  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final String PLACE = "{1}";

  /** An English text in this language; itself if there is no translation. */
  public String of(String english) {
    Matcher number = NUMBER.matcher(english);
    if (!number.find()) {
      return texts.getOrDefault(english, english);
    }
    String found = number.group();
    String text = texts.get(number.replaceFirst(PLACE));
    return text == null ? english : text.replace(PLACE, found);
  }

  /** The start tag of a document in this language. */
  public String htmlTag() {
    return "<html lang=\"" + Html.escape(language) + "\" dir=\"" + Html.escape(direction) + "\">";
  }
}
