package dev.inlay.pages.site;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.inlay.contracts.access.Access;
import dev.inlay.pages.markup.Format;
import org.jspecify.annotations.Nullable;

/**
 * An author's unpublished text, but for its body.
 *
 * @param language null for the page itself
 * @param base the page's entity tag when the author began
 * @param time RFC 3339
 */
public record Draft(
    String zone,
    String page,
    @Nullable String language,
    String title,
    Format format,
    String layout,
    Access access,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean sanitize,
    @Nullable String base,
    String time) {

  /** A draft and its body. */
  public record Whole(Draft draft, String body) {}
}
