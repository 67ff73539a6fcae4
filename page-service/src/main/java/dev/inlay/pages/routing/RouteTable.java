package dev.inlay.pages.routing;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.AddonModule;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.Internal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One app's addresses, in both directions. */
public final class RouteTable {
  /** The first segment of every media address. */
  public static final String MEDIA = "media";

  private final String prefix;
  private final LinkForm form;
  private final List<Route> routes;
  private final Set<String> languages;
  private final Catalog catalog;
  private final AddressForms forms;

  public RouteTable(
      String basePath, LinkForm form, List<Route> routes, List<String> languages, Catalog catalog) {
    this.prefix = basePath.equals("/") ? "" : basePath;
    this.form = form;
    this.routes = routes.stream().sorted(Route.MOST_SPECIFIC_FIRST).toList();
    this.languages =
        Stream.concat(languages.stream(), routes.stream().flatMap(Route::languages))
            .collect(Collectors.toSet());
    this.catalog = catalog;
    this.forms = new AddressForms(catalog);
  }

  /** The base path without a slash at its end, to put before a path. */
  public String prefix() {
    return prefix;
  }

  /** The page at a path below the base path; null if there is none. */
  public @Nullable Target match(String rawPath, Query query) {
    return match(Address.parse(rawPath, query));
  }

  /** The zone that a path lies in, whether or not a page is there. */
  public String zoneOf(String rawPath) {
    return forms.read(Address.parse(rawPath, Query.EMPTY)).zone();
  }

  private @Nullable Target match(Address address) {
    List<String> path = address.segments();
    if (!path.stream().allMatch(AddressForms::isSegment) || isReserved(path)) {
      return null;
    }
    if (path.isEmpty() || !path.get(path.size() - 1).equals(AddressForms.INDEX)) {
      for (Route route : routes) {
        Target routed = route.match(path, address.query());
        Target found = routed == null ? null : complete(routed);
        if (found != null) {
          return found;
        }
      }
    }
    return complete(forms.read(address));
  }

  private static boolean isReserved(List<String> path) {
    return path.size() > 1
        && (path.get(0).equals(MEDIA)
            || path.get(0).equals(Internal.GATEWAY_ZONE)
            || (path.get(0).equals("api") && path.get(1).equals("v1")));
  }

  /** Fills in defaults and takes from the query what the path left unsaid; null if no such page. */
  @Nullable Target complete(Target asked) {
    String zone = asked.zone();
    String language = asked.language();
    if (!catalog.zones().contains(zone) || (language != null && !languages.contains(language))) {
      return null;
    }
    Query query = asked.query();
    if (language == null && languages.contains(query.first(AddressForms.LANGUAGE))) {
      language = query.first(AddressForms.LANGUAGE);
      query = query.withoutFirst(AddressForms.LANGUAGE);
    }
    String page = asked.page().isEmpty() ? catalog.defaultPage(zone) : asked.page();
    if (!forms.isModule(zone, page)) {
      String stored = forms.storedPage(zone, page);
      boolean plain = asked.screen() == null && asked.id() == null && asked.args().isEmpty();
      return stored == null || !plain
          ? null
          : new Target(zone, stored, null, null, List.of(), query, language);
    }
    String screen = asked.screen();
    if (screen == null) {
      screen = requireNonNullElse(query.first("action"), AddonModule.DEFAULT_SCREEN);
      query = query.withoutFirst("action");
    }
    String id = asked.id();
    if (id == null) {
      id = query.first("id");
      query = query.withoutFirst("id");
    }
    List<String> args =
        Stream.concat(asked.args().stream(), query.all(AddressForms.ARGUMENT).stream()).toList();
    return new Target(
        zone, page, screen, id, args, query.without(AddressForms.ARGUMENT::equals), language);
  }

  /**
   * What a page-link means on the page {@code from}. It keeps a language that the address chose.
   */
  public Target resolve(PageLink link, Target from) {
    String page = link.page().equals(PageLink.SELF) ? from.page() : link.page();
    String zone =
        switch (link.zone()) {
          case PageLink.SELF -> from.zone();
          case PageLink.SEARCH -> search(page, from.zone());
          default -> link.zone();
        };
    String language = link.query().first(AddressForms.LANGUAGE) == null ? from.language() : null;
    Target asked =
        new Target(zone, page, link.screen(), link.id(), link.args(), link.query(), language);
    return requireNonNullElse(complete(asked), asked);
  }

  private String search(String page, String near) {
    return Stream.concat(Stream.of(near), catalog.zones().stream())
        .filter(zone -> catalog.hasModule(zone, page) || forms.storedPage(zone, page) != null)
        .findFirst()
        .orElse(near);
  }

  /**
   * The address of a target, base path included.
   *
   * @param language fills a route's {@code $language} if the target names none
   */
  public String link(Target target, String language) {
    if (target.zone().equals(Internal.GATEWAY_ZONE)) {
      return prefix + forms.write(target, LinkForm.PATH, false).text();
    }
    for (Route route : routes) {
      Target meant =
          route.hasLanguage() && target.language() == null ? target.withLanguage(language) : target;
      Address address = route.write(meant);
      if (address != null && meant.sameAs(match(address))) {
        return prefix + address.text();
      }
    }
    Address brief = forms.write(target, form, true);
    if (target.sameAs(match(brief)) || complete(target) == null) {
      // An empty segment, in a link to nowhere, must not make "//host" of it.
      return prefix + brief.text().replaceFirst("^/+", "/");
    }
    Address full = forms.write(target, form, false);
    return prefix
        + (target.sameAs(match(full)) ? full : forms.write(target, LinkForm.INDEX, false)).text();
  }
}
