package dev.inlay.pages.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an address asks for.
 *
 * @param page a module's name, or a stored page's, with slashes if it is nested
 * @param screen null for a stored page
 * @param args the path segments after the id
 * @param language set only if the address itself names one
 */
public record Target(
    String zone,
    String page,
    @Nullable String screen,
    @Nullable String id,
    List<String> args,
    Query query,
    @Nullable String language) {

  /** A page with nothing more said about it. */
  public static Target of(String zone, String page) {
    return new Target(zone, page, null, null, List.of(), Query.EMPTY, null);
  }

  /** The page as a page-link, such as {@code site:polls}. */
  public String pageLink() {
    return zone + ":" + page;
  }

  /** Whether a link to this leads to where the visitor is: the same screen, and no other query. */
  public boolean isPlaceOf(Target current) {
    return query.pairs().isEmpty()
        && equals(
            new Target(
                current.zone,
                current.page,
                current.screen,
                current.id,
                current.args,
                query,
                current.language));
  }

  Target withLanguage(@Nullable String other) {
    return new Target(zone, page, screen, id, args, query, other);
  }

  /** Whether both mean the same: only the order of different query keys may differ. */
  boolean sameAs(@Nullable Target other) {
    return other != null
        && other.query.sorted().equals(query.sorted())
        && equals(
            new Target(
                other.zone, other.page, other.screen, other.id, other.args, query, other.language));
  }
}
