package dev.inlay.pages.search;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.language.Languages;
import dev.inlay.pages.language.Pack;
import dev.inlay.pages.language.Rewordings;
import dev.inlay.pages.language.Strings;
import dev.inlay.pages.routing.Catalog;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.world.AppView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Asks an app's routes and permissions about every place that a document's link can name. */
final class AppRules {
  private static final String ANY_ZONE = "_SEARCH";

  private AppRules() {}

  static SearchRules.App of(AppView app, Rewordings rewordings) {
    Map<List<Access>, List<String>> places = new LinkedHashMap<>();
    for (String link : links(app)) {
      places
          .computeIfAbsent(
              app.permissions().rulesFor(resolve(app, PageLink.parse(link))),
              rules -> new ArrayList<>())
          .add(SearchRules.place(link));
    }
    Collection<Addon> addons = app.addons().all().values();
    return new SearchRules.App(
        places.entrySet().stream()
            .map(gate -> new SearchRules.Gate(gate.getKey(), gate.getValue()))
            .toList(),
        addons.stream().map(Addon::name).toList(),
        addons.stream()
            .filter(addon -> addon.manifest().hooks().containsKey("search"))
            .map(Addon::name)
            .toList(),
        app.content().zones().entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, zone -> zone.getValue().title())),
        app.settings().languages(),
        titles(app),
        app.settings().languages().stream()
            .distinct()
            .collect(Collectors.toMap(tag -> tag, tag -> rewordings.searchTypes(app, tag))),
        PageDocument.translatedPlaces(app.content()));
  }

  private static Map<String, String> titles(AppView app) {
    Map<String, String> titles = new HashMap<>();
    for (String language : app.settings().languages()) {
      String title =
          Strings.ofAddon(app::pack, "search", tag -> Pack.EMPTY, Languages.widening(language))
              .find("SEARCH");
      if (title != null) {
        titles.put(language, title);
      }
    }
    return titles;
  }

  private static Set<String> links(AppView app) {
    Set<String> links = new LinkedHashSet<>();
    app.content().zones().keySet().forEach(zone -> links.add(zone + ":"));
    app.content().pages().keySet().stream()
        .filter(key -> !key.isPanel())
        .forEach(key -> links.add(key.zone() + ":" + Percent.encodePath(key.page())));
    app.addons()
        .modules()
        .forEach(
            (key, module) -> {
              for (String zone : List.of(key.zone(), ANY_ZONE)) {
                links.add(zone + ":" + key.page());
                // A stored page of the same name hides the module, and has no screens.
                if (!app.hasStoredPage(key.zone(), key.page())) {
                  module
                      .module()
                      .screens()
                      .keySet()
                      .forEach(screen -> links.add(zone + ":" + key.page() + ":" + screen));
                }
              }
            });
    return links;
  }

  /** A link's address. It names a language only if that is not the visitor's own. */
  static String address(AppView app, String text, String language) {
    PageLink link = PageLink.parse(text.replaceFirst(":lang=" + Pattern.quote(language) + "$", ""));
    return app.routes().link(resolve(app, link), language) + link.anchor();
  }

  private static Target resolve(AppView app, PageLink link) {
    return app.routes()
        .resolve(link, Target.of(Catalog.ROOT_ZONE, app.defaultPage(Catalog.ROOT_ZONE)));
  }
}
