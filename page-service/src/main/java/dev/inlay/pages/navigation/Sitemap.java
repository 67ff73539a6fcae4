package dev.inlay.pages.navigation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.manifest.AddonModule;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.world.AppView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the tree of all that a viewer can open: zones, pages, entry screens and addons' items. */
final class Sitemap {
  private static final int MAX_DEPTH = 16;

  private record Placed(Node node, int depth) {}

  private final Viewer viewer;
  private final AppView app;
  private final Map<String, Placed> zones = new LinkedHashMap<>();
  private final Map<Target, Placed> placed = new HashMap<>();

  private Sitemap(Viewer viewer) {
    this.viewer = viewer;
    this.app = viewer.app();
  }

  /** The zones that have anything to show. This can take a while, so keep it off event loops. */
  static List<Node> of(Viewer viewer, List<ObjectNode> hookItems) {
    Sitemap map = new Sitemap(viewer);
    viewer.app().zones().forEach(map::addZone);
    map.addPages();
    map.addScreens();
    hookItems.forEach(map::addItem);
    return map.zones.values().stream()
        .map(Placed::node)
        .filter(zone -> zone.link() != null || !zone.children().isEmpty())
        .toList();
  }

  /** A zone stands for its default page. */
  private void addZone(String zone) {
    Target front = viewer.resolve(zone);
    String title = viewer.titleOf(zone);
    Placed node =
        new Placed(
            viewer.maySee(front)
                ? viewer.node(Node.Kind.ZONE, title, zone, savedAt(front))
                : new Node(Node.Kind.ZONE, title, null, null, null, new ArrayList<>()),
            0);
    zones.put(zone, node);
    placed.put(front, node);
  }

  private void addPages() {
    String errorLink = app.settings().notFoundPage();
    Target errorPage = errorLink == null ? null : viewer.resolve(errorLink);
    app.content().pages().keySet().stream()
        .filter(key -> !key.isPanel())
        .map(key -> Target.of(key.zone(), key.page()))
        .filter(page -> !page.equals(errorPage) && viewer.maySee(page))
        .sorted(Comparator.comparing(this::addressOf))
        .forEach(
            page ->
                place(
                    page,
                    folderOf(page),
                    viewer.node(
                        Node.Kind.PAGE, viewer.titleOf(page), page.pageLink(), savedAt(page))));
  }

  /** A folder's default page has the folder's name, so it sorts before all that is in it. */
  private String addressOf(Target page) {
    String usual = "/" + app.defaultPage(page.zone());
    return page.page().endsWith(usual)
        ? page.page().substring(0, page.page().length() - usual.length())
        : page.page();
  }

  private @Nullable Placed folderOf(Target page) {
    String address = addressOf(page);
    Placed folder = null;
    for (int slash = address.lastIndexOf('/');
        folder == null && slash > 0;
        slash = address.lastIndexOf('/', slash - 1)) {
      folder = placed.get(viewer.resolve(page.zone() + ":" + address.substring(0, slash)));
    }
    return folder;
  }

  private void addScreens() {
    app.addons().modules().entrySet().stream()
        .filter(module -> !app.hasStoredPage(module.getKey().zone(), module.getKey().page()))
        .sorted(Comparator.comparing(module -> module.getKey().page()))
        .forEach(
            module ->
                module.getValue().module().screens().entrySet().stream()
                    .filter(
                        screen ->
                            screen.getValue().entry() != null
                                && screen.getValue().methods().contains("GET"))
                    .map(Map.Entry::getKey)
                    .sorted(Comparator.comparing(name -> !name.equals(AddonModule.DEFAULT_SCREEN)))
                    .forEach(name -> addScreen(module.getKey(), name)));
  }

  private void addScreen(PageKey module, String name) {
    String link =
        module.zone()
            + ":"
            + module.page()
            + (name.equals(AddonModule.DEFAULT_SCREEN) ? "" : ":" + name);
    Target screen = viewer.resolve(link);
    if (viewer.maySee(screen)) {
      place(
          screen,
          moduleOf(screen),
          viewer.node(Node.Kind.SCREEN, viewer.titleOf(screen), link, null));
    }
  }

  private @Nullable Placed moduleOf(Target screen) {
    return placed.get(viewer.resolve(screen.pageLink()));
  }

  /** An item hangs under the parent that it names if that came before it, else under its module. */
  private void addItem(ObjectNode item) {
    if (!item.path("link").isTextual() || !item.path("title").isTextual()) {
      return;
    }
    String link = withoutScheme(item.get("link"));
    Target target = viewer.resolve(link);
    Placed parent =
        item.path("parent").isTextual()
            ? placed.get(viewer.resolve(withoutScheme(item.get("parent"))))
            : null;
    if (viewer.maySee(target)) {
      place(
          target,
          parent == null || parent.depth() >= MAX_DEPTH ? moduleOf(target) : parent,
          viewer.node(
              Node.Kind.ITEM, item.get("title").asText(), link, item.path("modified").textValue()));
    }
  }

  private static String withoutScheme(JsonNode link) {
    return link.asText().replaceFirst("^" + PageLink.SCHEME, "");
  }

  private void place(Target target, @Nullable Placed parent, Node node) {
    Placed under = parent == null ? zones.get(target.zone()) : parent;
    if (under != null && placed.putIfAbsent(target, new Placed(node, under.depth() + 1)) == null) {
      under.node().children().add(node);
    }
  }

  private @Nullable String savedAt(Target target) {
    StoredPage page = app.page(target.zone(), target.page());
    return page == null || page.saved() == null ? null : page.saved().toString();
  }
}
