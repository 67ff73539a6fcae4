package dev.inlay.pages.site;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.inlay.contracts.json.Field;
import dev.inlay.pages.markup.Format;

/**
 * A page's text in one language.
 *
 * @param sanitize whether it is shown without script
 */
public record Translation(
    String title,
    Format format,
    String body,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean sanitize) {

  /** Notes its faults on the field. The format is its page's unless it gives another. */
  public static Translation read(Field text, Format usual) {
    text.allowing("title", "format", "body", "sanitize");
    return new Translation(
        text.get("title").text(),
        text.get("format").oneOf(usual),
        text.get("body").text(),
        text.get("sanitize").flag(false));
  }

  Translation sanitized() {
    return new Translation(title, format, body, true);
  }
}
