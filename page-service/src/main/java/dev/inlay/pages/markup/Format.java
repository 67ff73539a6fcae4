package dev.inlay.pages.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import java.util.Locale;

/** What a stored page is written in. */
public enum Format {
  HTML,
  MARKDOWN,
  COMCODE;

  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Compiles a page's source. This can take a while, so keep it off event loops.
   *
   * @param trusted whether its author may write script
   */
  public Plan compile(String source, boolean trusted) {
    String text = source.startsWith("\uFEFF") ? source.substring(1) : source;
    if (this == COMCODE) {
      return text.isBlank() ? Plan.EMPTY : new Part.Late(new ComcodeScript(text, trusted)).toPlan();
    }
    String html = this == MARKDOWN ? Markdown.toHtml(text) : text;
    return Fragment.read((trusted ? html : Sanitizer.clean(html)).getBytes(UTF_8), UTF_8).plan();
  }

  /** The text that a guest would read, without what blocks and other pages add. */
  public String plainText(String source) {
    return PlainText.of(compile(source, true));
  }
}
