package dev.inlay.registry.fetch;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Block;
import dev.inlay.contracts.manifest.Hook;
import dev.inlay.contracts.manifest.Lifecycle;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.contracts.manifest.Subscription;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A path in a manifest, with the field that holds it. */
record ManifestPath(String field, String path, Kind kind) {
  /** What is at a path, which decides whether a bundle can hold it. */
  enum Kind {
    FOLDER,
    FILE,
    /** It takes a POST, so only a service can answer. */
    SERVICE
  }

  static List<ManifestPath> allIn(Manifest manifest) {
    List<ManifestPath> paths = new ArrayList<>();
    add(paths, Kind.FOLDER, "assets", manifest.assets());
    add(paths, Kind.FOLDER, "templates", manifest.templates());
    add(paths, Kind.FOLDER, "languages", manifest.languages());
    manifest
        .modules()
        .forEach(
            (name, module) ->
                addEach(
                    paths,
                    Kind.FILE,
                    "modules." + name + ".screens",
                    module.screens(),
                    Screen::path));
    addEach(paths, Kind.FILE, "blocks", manifest.blocks(), Block::path);
    addEach(paths, Kind.FILE, "hooks", manifest.hooks(), Hook::path);
    addEach(paths, Kind.SERVICE, "subscriptions", manifest.subscriptions(), Subscription::path);
    add(paths, Kind.SERVICE, "api", manifest.api());
    add(paths, Kind.SERVICE, "schemaProvider", manifest.schemaProvider());
    for (int i = 0; i < manifest.requestEvents().size(); i++) {
      add(
          paths,
          Kind.SERVICE,
          "requestEvents[" + i + "].path",
          manifest.requestEvents().get(i).path());
    }
    if (manifest.behaviors() != null) {
      manifest
          .behaviors()
          .forEachEntry(
              (name, behavior) ->
                  add(
                      paths,
                      Kind.SERVICE,
                      "behaviors." + name + ".path",
                      behavior.path("path").asText()));
    }
    Lifecycle lifecycle = manifest.lifecycle();
    if (lifecycle != null) {
      add(paths, Kind.SERVICE, "lifecycle.install", lifecycle.install());
      add(paths, Kind.SERVICE, "lifecycle.upgrade", lifecycle.upgrade());
      add(paths, Kind.SERVICE, "lifecycle.uninstall", lifecycle.uninstall());
    }
    return paths;
  }

  /** Its address, with any placeholder filled. */
  URI against(URI base) {
    return Addresses.resolve(base, Addresses.PLACEHOLDER.matcher(path).replaceAll("x"));
  }

  boolean isOneFile() {
    return kind == Kind.FILE && !Addresses.PLACEHOLDER.matcher(path).find();
  }

  private static <T> void addEach(
      List<ManifestPath> paths,
      Kind kind,
      String parent,
      Map<String, T> parts,
      Function<T, String> path) {
    parts.forEach(
        (name, part) -> add(paths, kind, parent + "." + name + ".path", path.apply(part)));
  }

  private static void add(
      List<ManifestPath> paths, Kind kind, String field, @Nullable String path) {
    if (path != null) {
      paths.add(new ManifestPath(field, path, kind));
    }
  }
}
