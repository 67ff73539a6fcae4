package dev.inlay.pages.routing;

import dev.inlay.contracts.manifest.AddonModule;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** The page, screen and id as a page-link, such as {@code site:polls:view:3}. */
  public String place() {
    return pageLink()
        + (screen == null ? "" : ":" + screen)
        + (id == null ? "" : ":" + Percent.encode(id));
  }

  /** Whether a link to this leads to where the visitor is: the same screen, and no other query. */
  public boolean isPlaceOf(Target current) {
    return equals(current.withoutQuery());
  }

  /** Its address in the first form, decoded, whichever form the visitor used. */
  public String usualPath() {
    Stream<String> parts =
        Stream.of(
            zone.equals(Catalog.ROOT_ZONE) ? null : zone,
            page,
            AddonModule.DEFAULT_SCREEN.equals(screen) && id == null ? null : screen,
            id);
    return Stream.concat(parts.filter(Objects::nonNull), args.stream())
        .collect(Collectors.joining("/", "/", ""));
  }

  public Target withQuery(Query other) {
    return new Target(zone, page, screen, id, args, other, language);
  }

  public Target withoutQuery() {
    return withQuery(Query.EMPTY);
  }

  public Target withLanguage(@Nullable String other) {
    return new Target(zone, page, screen, id, args, query, other);
  }

  /** Whether both mean the same: only the order of different query keys may differ. */
  boolean sameAs(@Nullable Target other) {
    return other != null
        && other.query.sorted().equals(query.sorted())
        && equals(other.withQuery(query));
  }
}
