package dev.inlay.pages.visit;

import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.RouteTable;
import dev.inlay.pages.routing.Target;
import java.net.URI;

/** Turns the {@code Location} of an addon's answer into one that a visitor can follow. */
public final class Locations {
  private Locations() {}

  /** For an answer from the origin of {@code called}, on the page {@code from}. */
  public static String toPublic(Visit visit, Target from, URI called, String location) {
    if (location.startsWith(PageLink.SCHEME)) {
      PageLink link = PageLink.parse(location.substring(PageLink.SCHEME.length()));
      RouteTable routes = visit.app().routes();
      return routes.link(routes.resolve(link, from), visit.language(from)) + link.anchor();
    }
    return withoutOrigin(called, location);
  }

  /** Many frameworks make a path absolute with their own address, which no visitor can reach. */
  public static String withoutOrigin(URI called, String location) {
    String origin = called.getScheme() + "://" + called.getRawAuthority() + "/";
    return location.startsWith(origin)
        ? "/" + location.substring(origin.length()).replaceFirst("^[/\\\\]+", "")
        : location;
  }
}
