package dev.inlay.launcher.site.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads an app's zones with their pages, and gives each page its translations. */
final class ZonesReader {
  private final Folder folder;
  private final Path app;
  private final Map<String, Site.Zone> zones = new LinkedHashMap<>();

  /** Pages whose own file is wrong, which is no fault of their translations. */
  private final Set<String> unread = new HashSet<>();

  ZonesReader(Folder folder, Path app) {
    this.folder = folder;
    this.app = app;
  }

  Map<String, Site.Zone> read() throws IOException {
    for (Path zone : folder.folders(app.resolve("zones"))) {
      SortedMap<String, Document> pages = new TreeMap<>();
      zones.put(
          Folder.nameOf(zone),
          new Site.Zone(folder.name(zone), folder.config(zone).orElse(null), pages));
      pageFiles(zone, true)
          .forEach(
              (name, file) ->
                  read(file, PageFile.PAGE_KEYS)
                      .ifPresentOrElse(
                          page -> pages.put(name, page),
                          () -> unread.add(Folder.nameOf(zone) + ":" + name)));
    }
    for (Path language : folder.folders(app.resolve("translations"))) {
      for (Path zone : folder.folders(language)) {
        pageFiles(zone, false)
            .forEach(
                (name, file) ->
                    translate(Folder.nameOf(language), Folder.nameOf(zone), name, file));
      }
    }
    return zones;
  }

  private void translate(String language, String zoneName, String name, Path file) {
    Site.Zone zone = zones.get(zoneName);
    Document page = zone == null ? null : zone.pages().get(name);
    if (zone != null && page != null) {
      read(file, PageFile.TRANSLATION_KEYS)
          .ifPresent(
              text ->
                  zone.pages().put(name, page.merge(text.under(language).under("translations"))));
    } else if (!unread.contains(zoneName + ":" + name)) {
      folder.fault(file, "translates the page " + name + ", which is not in zones/" + zoneName);
    }
  }

  /** By the name of the page that each holds. */
  private Map<String, Path> pageFiles(Path zone, boolean hasConfig) throws IOException {
    Map<String, Path> pages = new TreeMap<>();
    folder
        .filesUnder(zone)
        .forEach(
            (path, file) -> {
              Optional<PageFile> page = PageFile.named(path);
              Path twin = page.isEmpty() ? null : pages.putIfAbsent(page.get().name(), file);
              if (twin != null) {
                folder.fault(file, "is the same page as " + folder.name(twin) + "; keep one");
              } else if (page.isEmpty()
                  && !(hasConfig && !path.contains("/") && Folder.isConfig(file))) {
                folder.fault(
                    file,
                    "not a page; expected .md, .html or .comcode (media go in the app's media/)");
              }
            });
    return pages;
  }

  private Optional<Document> read(Path file, List<String> keys) {
    return folder.parse(
        file,
        text ->
            PageFile.named(Folder.nameOf(file))
                .orElseThrow()
                .toPage(folder.name(file), text, keys));
  }
}
