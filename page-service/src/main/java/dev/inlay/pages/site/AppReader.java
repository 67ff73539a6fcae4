package dev.inlay.pages.site;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.session.Defences;
import dev.inlay.contracts.session.SessionPolicy;
import dev.inlay.pages.routing.LinkForm;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.Route;
import java.net.IDN;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an app's settings from the API, and fills in the defaults. */
public final class AppReader {
  private static final Pattern HOSTNAME =
      Pattern.compile("\\*|(\\*\\.)?[a-z0-9_-]{1,63}(\\.[a-z0-9_-]{1,63}){0,30}|\\[[0-9a-f:.]+]");
  private static final Pattern BASE_PATH =
      Pattern.compile("/|(/[A-Za-z0-9_~-][A-Za-z0-9._~-]{0,99}){1,20}/?");

  private AppReader() {}

  /** Reads a whole document, or throws a 422 with all its faults. */
  public static App read(String name, Field app) {
    app.allowing(
        "name",
        "hostnames",
        "basePath",
        "title",
        "theme",
        "languages",
        "links",
        "defaultPage",
        "notFoundPage",
        "routes",
        "disabledAddons",
        "addonOrder",
        "cacheRules",
        "session",
        "security");
    if (app.get("hostnames").items().isEmpty()) {
      app.get("hostnames").fault("a list of at least one hostname");
    }
    List<String> languages =
        app.get("languages").items().stream()
            .map(tag -> tag.matching(Names.LANGUAGE, Names.LANGUAGE_EXPECTED))
            .distinct()
            .toList();
    App result =
        new App(
            app.get("hostnames").items().stream().map(AppReader::hostname).distinct().toList(),
            basePath(app.get("basePath")),
            app.get("title").text(name),
            app.get("theme").isPresent() ? slug(app.get("theme")) : "default",
            languages.isEmpty() ? List.of("en") : languages,
            app.get("links").oneOf(LinkForm.PATH),
            requireNonNullElse(Zone.readDefaultPage(app.get("defaultPage")), "home"),
            notFoundPage(app.get("notFoundPage")),
            routes(app.get("routes")),
            app.get("disabledAddons").items().stream().map(AppReader::slug).toList(),
            app.get("addonOrder").items().stream().map(AppReader::slug).distinct().toList(),
            app.get("cacheRules").items().stream().map(CacheRule::read).toList(),
            SessionPolicy.read(name, app.get("session")),
            Defences.read(app.get("security")));
    app.check();
    return result;
  }

  private static String slug(Field field) {
    return field.matching(Names.SLUG, Names.SLUG_EXPECTED);
  }

  /** As browsers send it: lower case, ASCII, and without the port, which makes no difference. */
  private static String hostname(Field field) {
    String host =
        field
            .text()
            .strip()
            .toLowerCase(Locale.ROOT)
            .replaceFirst(":[0-9]+$", "")
            .replaceFirst("\\.$", "");
    try {
      host = IDN.toASCII(host);
    } catch (IllegalArgumentException notAName) {
      host = "";
    }
    if (!HOSTNAME.matcher(host).matches()) {
      field.fault("a hostname such as example.org, a wildcard such as *.example.org, or *");
    }
    return host;
  }

  private static String basePath(Field field) {
    String path = field.isPresent() ? field.matching(BASE_PATH, "/ or a path such as /shop") : "/";
    if (path.matches("/api(/|/v1(/.*)?)?")) {
      field.fault("a path outside the API's /api/v1");
    }
    return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }

  private static @Nullable String notFoundPage(Field field) {
    String link = field.optionalText();
    if (link != null && PageLink.parse(link).page().isEmpty()) {
      field.fault("a page-link such as site:not-found");
    }
    return link;
  }

  private static List<App.CustomRoute> routes(Field list) {
    List<App.CustomRoute> routes = new ArrayList<>();
    Set<List<List<String>>> shapes = new HashSet<>();
    for (Field item : list.items()) {
      Field path = item.allowing("path", "to").get("path");
      App.CustomRoute route = new App.CustomRoute(path.text(), item.get("to").text());
      try {
        if (!shapes.add(Route.parse(route.path(), route.to()).shape())) {
          path.fault("a path that an earlier route doesn't already match in the same way");
        }
      } catch (IllegalArgumentException wrong) {
        path.fault(String.valueOf(wrong.getMessage()));
      }
      routes.add(route);
    }
    return routes;
  }
}
