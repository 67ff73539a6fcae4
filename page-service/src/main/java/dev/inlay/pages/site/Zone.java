package dev.inlay.pages.site;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.pages.routing.Catalog;
import dev.inlay.pages.routing.RouteTable;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A part of an app with its own pages, panels and access.
 *
 * @param defaultPage overrides the app's
 * @param signInWithin how many seconds ago, at most, a browser's member must have signed in; 0 for
 *     any
 */
public record Zone(String title, Access access, @Nullable String defaultPage, int signInWithin) {
  /** What every new app has. */
  public static final Map<String, Zone> STANDARD =
      Map.of(
          Catalog.ROOT_ZONE,
          new Zone("Welcome", Access.PUBLIC, null, 0),
          "site",
          new Zone("Site", Access.PUBLIC, null, 0),
          "cms",
          new Zone("Content", Access.only(Member.EDITORS, Member.ADMINISTRATORS), null, 0),
          "adminzone",
          new Zone("Administration", Access.only(Member.ADMINISTRATORS), null, 900));

  /** Names that other addresses start with. */
  public static final Set<String> RESERVED = Set.of("api", "pg", RouteTable.MEDIA);

  /** Reads a whole document. A standard zone keeps its usual access unless another is given. */
  public static Zone read(String name, Field zone) {
    zone.allowing("name", "title", "access", "defaultPage", "signInWithin");
    Zone usual = STANDARD.getOrDefault(name, new Zone(name, Access.PUBLIC, null, 0));
    Zone result =
        new Zone(
            zone.get("title").text(usual.title()),
            zone.get("access").isPresent() ? Access.read(zone.get("access")) : usual.access(),
            readDefaultPage(zone.get("defaultPage")),
            zone.get("signInWithin").integer(0, 31_536_000, usual.signInWithin()));
    zone.check();
    return result;
  }

  static @Nullable String readDefaultPage(Field field) {
    return field.isPresent()
        ? field.matching(PageSource.SEGMENT, "the name of a page or module, without a folder")
        : null;
  }
}
