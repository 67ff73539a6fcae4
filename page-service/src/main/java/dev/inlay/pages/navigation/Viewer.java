package dev.inlay.pages.navigation;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.routing.Catalog;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.world.AppView;
import java.util.ArrayList;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A visitor, or all visitors who have the same groups and language, looking at one app. */
public record Viewer(AppView app, @Nullable Member member, String language, Words words) {

  /** What a page-link means on the front page. */
  public Target resolve(String link) {
    return app.routes()
        .resolve(
            PageLink.parse(link), Target.of(Catalog.ROOT_ZONE, app.defaultPage(Catalog.ROOT_ZONE)));
  }

  /**
   * False for what doesn't exist, too. The gateway's own addresses, such as sign-in, are for all.
   */
  public boolean maySee(Target target) {
    return target.zone().equals(Internal.GATEWAY_ZONE) || app.permissions().permits(member, target);
  }

  /** A stored page's title, else a screen's entry, else the page's name. */
  String titleOf(Target target) {
    StoredPage page = app.page(target.zone(), target.page());
    if (page != null) {
      return page.in(language).title();
    }
    Addons.ModuleDef module = app.module(target.zone(), target.page());
    Screen screen = app.screen(target);
    return module == null || screen == null || screen.entry() == null
        ? target.page()
        : words.of(module.addon(), screen.entry());
  }

  /** The string {@code ZONE_NAME} if the site has one, else the zone's own title. */
  String titleOf(String zone) {
    String key = "ZONE_" + zone.toUpperCase(Locale.ROOT).replace('-', '_');
    String translated = words.own(key);
    return translated.equals(key) ? app.zone(zone).title() : translated;
  }

  /** An entry for a link, which has room for children. */
  Node node(Node.Kind kind, String title, String link, @Nullable String modified) {
    String url = app.routes().link(resolve(link), language) + PageLink.parse(link).anchor();
    return new Node(kind, title, link, url, modified, new ArrayList<>());
  }
}
