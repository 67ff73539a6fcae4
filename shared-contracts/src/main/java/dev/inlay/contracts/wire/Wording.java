package dev.inlay.contracts.wire;

import static java.util.stream.Collectors.toMap;

import dev.inlay.contracts.language.Phrasebook;
import dev.inlay.contracts.text.Html;
import java.util.Map;

/**
 * What a gateway says on its own pages, in one language. It has these before it needs them, since
 * it shows such pages when the page service can't be asked.
 *
 * @param direction the value of HTML's {@code dir}
 * @param texts by their English originals, in which {@code {1}} and so on are gaps
 */
public record Wording(String language, String direction, Map<String, String> texts) {
  public static final Wording ENGLISH = new Wording("en", "ltr", Map.of());

  /** An English text in this language; itself if there is no translation. */
  public String of(String english) {
    return phrases().say(english);
  }

  /** The same for several texts. */
  public Phrasebook phrases() {
    return Phrasebook.of(texts.keySet().stream().collect(toMap(text -> text, text -> text)))
        .in(texts::get);
  }

  /** The start tag of a document in this language. */
  public String htmlTag() {
    return "<html lang=\"" + Html.escape(language) + "\" dir=\"" + Html.escape(direction) + "\">";
  }
}
