package dev.inlay.launcher.site.files;

import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Reads a site folder. */
public final class SiteReader {
  private final Folder folder;

  private SiteReader(Path root) {
    this.folder = new Folder(root);
  }

  /** Reads all of it, or fails with a line for each thing that is wrong. */
  public static Site read(Path root) throws IOException {
    if (!Files.isDirectory(root)) {
      throw new LaunchException("The site folder " + root + " does not exist or is no folder.");
    }
    SiteReader reader = new SiteReader(root);
    Site site = reader.site();
    if (!reader.folder.faults.isEmpty()) {
      throw new LaunchException(
          "Can't read the site in " + root + ":\n  " + String.join("\n  ", reader.folder.faults));
    }
    return site;
  }

  private Site site() throws IOException {
    Optional<List<Site.Addon>> addons = new AddonsReader(folder).read();
    List<Site.Theme> themes = themes();
    List<Site.App> apps = new ArrayList<>();
    for (Path app : folder.folders(folder.root.resolve("apps"))) {
      apps.add(app(app));
    }
    if (apps.isEmpty() && addons.isEmpty() && themes.isEmpty()) {
      folder.faults.add("it has no apps/{app}/app.yaml, no addons.yaml and no theme");
    }
    return new Site(folder.root, addons.orElse(List.of()), themes, apps, folder.warnings);
  }

  private List<Site.Theme> themes() throws IOException {
    Map<String, Site.Theme> waiting = new LinkedHashMap<>();
    for (Path theme :
        Folder.entries(folder.root.resolve("themes")).stream()
            .filter(Files::isDirectory)
            .toList()) {
      SortedMap<String, Path> files = folder.servedUnder(theme, "layouts", "media", "templates");
      Path settings = theme.resolve("theme.yaml");
      String parent = null;
      if (Files.exists(settings)) {
        files.put("theme.yaml", settings);
        parent =
            folder
                .yaml(settings)
                .map(document -> document.body().path("parent").textValue())
                .orElse(null);
      }
      waiting.put(Folder.nameOf(theme), new Site.Theme(Folder.nameOf(theme), parent, files));
    }
    List<Site.Theme> ordered = new ArrayList<>();
    List.copyOf(waiting.keySet()).forEach(name -> afterItsParent(name, waiting, ordered));
    return ordered;
  }

  private static void afterItsParent(
      @Nullable String name, Map<String, Site.Theme> waiting, List<Site.Theme> ordered) {
    Site.Theme theme = waiting.remove(name);
    if (theme != null) {
      afterItsParent(theme.parent(), waiting, ordered);
      ordered.add(theme);
    }
  }

  private Site.App app(Path app) throws IOException {
    Document config =
        folder
            .config(app)
            .orElseGet(
                () -> {
                  folder.fault(
                      app.resolve("app.yaml"), "missing; every app needs one, with hostnames");
                  return Document.empty(folder.name(app));
                });
    Document permissions = config.child("permissions");
    return new Site.App(
        Folder.nameOf(app),
        config.without("menus", "permissions", "options"),
        new ZonesReader(folder, app).read(),
        objectsIn(config, "menus"),
        config.has("permissions") && folder.isObject(permissions) ? permissions : null,
        objectsIn(config, "options"),
        folder.servedUnder(app, "languages", "media"));
  }

  private Map<String, Document> objectsIn(Document config, String key) {
    Map<String, Document> objects =
        config.has(key) && folder.isObject(config.child(key))
            ? config.child(key).children()
            : new LinkedHashMap<>();
    objects.values().removeIf(each -> !folder.isObject(each));
    return objects;
  }
}
