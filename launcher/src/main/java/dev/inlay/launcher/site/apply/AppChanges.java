package dev.inlay.launcher.site.apply;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.text.Percent;
import dev.inlay.launcher.site.Reply;
import dev.inlay.launcher.site.Upload;
import dev.inlay.launcher.site.files.Document;
import dev.inlay.launcher.site.files.Site;
import dev.inlay.launcher.site.files.YamlText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans one app's settings, zones, pages, menus and permissions. */
final class AppChanges {
  private static final Set<String> STANDARD_ZONES = Set.of("welcome", "site", "cms", "adminzone");

  private final Planning planning;
  private final Site.App app;
  private final String path;
  private final @Nullable JsonNode current;

  AppChanges(Planning planning, Site.App app) throws InterruptedException {
    this.planning = planning;
    this.app = app;
    this.path = "/apps/" + Percent.encode(app.name());
    this.current = planning.api.find(app.settings().place(), path).orElse(null);
  }

  boolean exists() {
    return current != null;
  }

  void plan() throws InterruptedException {
    settle("app", app.name(), path, app.settings(), current);
    Map<String, JsonNode> zones = exists() ? planning.byName(path + "/zones") : Map.of();
    for (Map.Entry<String, Site.Zone> zone : app.zones().entrySet()) {
      zone(zone.getKey(), zone.getValue(), zones.get(zone.getKey()));
    }
    for (String zone : zones.keySet()) {
      if (planning.mode.prune() && !app.zones().containsKey(zone)) {
        prune(zone, requireNonNull(zones.get(zone)));
      }
    }
    menus();
    if (app.permissions() != null) {
      settle(
          "permissions",
          app.name(),
          path + "/permissions",
          app.permissions(),
          exists()
              ? planning.api.get(path, path + "/permissions")
              : Json.tree(Map.of("screens", Map.of(), "blocks", Map.of(), "privileges", Map.of())));
    }
  }

  private void zone(String name, Site.Zone zone, @Nullable JsonNode before)
      throws InterruptedException {
    boolean standard = STANDARD_ZONES.contains(name);
    if (zone.settings() != null) {
      // A new app brings the standard zones, which can't be deleted, only set back.
      JsonNode replaced =
          before == null && standard
              ? check("zone", name, new Document(Json.tree(Map.of()), zone.settings().places()))
              : before;
      settle("zone", name, zonePath(name), zone.settings(), replaced);
    } else if (before == null && !standard) {
      planning.faults.add(
          zone.place() + "/zone.yaml: missing; a new zone needs one, though it may be empty");
    }
    new PageChanges(planning, this, name).plan(zone.pages(), before != null);
  }

  /** The pages go one by one, so that each is named. */
  private void prune(String zone, JsonNode before) throws InterruptedException {
    new PageChanges(planning, this, zone).plan(Map.of(), true);
    if (!STANDARD_ZONES.contains(zone)) {
      planning.removals.add(
          Change.delete(
              "zone " + app.name() + "/" + zone, zonePath(zone), bare(before), YamlText::of));
    }
  }

  private void menus() throws InterruptedException {
    Map<String, JsonNode> menus = exists() ? planning.byName(path + "/menus") : new HashMap<>();
    for (Map.Entry<String, Document> menu : app.menus().entrySet()) {
      settle(
          "menu",
          menu.getKey(),
          path + "/menus/" + Percent.encode(menu.getKey()),
          menu.getValue(),
          menus.remove(menu.getKey()));
    }
    if (planning.mode.prune()) {
      menus.forEach(
          (name, menu) ->
              planning.removals.add(
                  Change.delete(
                      "menu " + app.name() + "/" + name,
                      path + "/menus/" + name,
                      bare(menu),
                      YamlText::of)));
    }
  }

  /** Compares a document, with its defaults filled in, with the one that the server has. */
  private void settle(
      String kind, String name, String address, Document wanted, @Nullable JsonNode present)
      throws InterruptedException {
    JsonNode after = check(kind, name, wanted);
    JsonNode before = present == null ? null : bare(present);
    if (after != null && !after.equals(before)) {
      String what =
          kind + " " + app.name() + (kind.equals("zone") || kind.equals("menu") ? "/" + name : "");
      planning.changes.add(Change.put(what, address, before, after, YamlText::of, wanted));
    }
  }

  /** The document as the server would store it; null, and a fault, if it would not. */
  @Nullable JsonNode check(String kind, String name, Document wanted) throws InterruptedException {
    String theme = app.settings().body().path("theme").asText("default");
    ThemeLine line = ThemeLine.of(planning.site, theme);
    JsonNode request =
        Json.tree(
            Map.of(
                "kind",
                kind,
                "name",
                name,
                "document",
                wanted.body(),
                "theme",
                line.base(),
                "newThemes",
                planning.site.themes().stream().map(Site.Theme::name).toList(),
                "newLayouts",
                line.layouts()));
    Reply reply =
        planning.api.exchange(new Upload(wanted.place(), "POST", path + "/check", request));
    return planning.passes(reply, refusal -> Blame.of(wanted, refusal)) ? reply.json() : null;
  }

  String name() {
    return app.name();
  }

  String zonePath(String zone) {
    return path + "/zones/" + Percent.encode(zone);
  }

  /** Without what the API adds to a document when it shows one. */
  static ObjectNode bare(JsonNode shown) {
    return ((ObjectNode) shown.deepCopy()).remove(List.of("name", "etag"));
  }
}
