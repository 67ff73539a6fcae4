package dev.inlay.pages.navigation;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a menu, of breadcrumbs or of the sitemap.
 *
 * @param link a page-link; null for a heading, or for an address outside the app
 * @param url null for a heading
 * @param modified RFC 3339
 */
public record Node(
    Kind kind,
    String title,
    @Nullable String link,
    @Nullable String url,
    @Nullable String modified,
    List<Node> children) {

  /** Where an entry comes from. */
  public enum Kind {
    ZONE,
    PAGE,
    SCREEN,
    /** From a menu, or from an addon's hook. */
    ITEM;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** It and all below it, parents first. */
  public Stream<Node> flatten() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Node::flatten));
  }
}
