package dev.inlay.deploy.layout;

import dev.inlay.launcher.server.Installation;
import dev.inlay.launcher.server.Service;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The parts of a checkout that has been packaged. */
public record Layout(Installation checkout) {
  public static final String GUESTBOOK = "addons/guestbook/guestbook.mjs";

  public List<Item> service(Service service) throws IOException {
    return items("services/" + service.name(), checkout.application(service));
  }

  public List<Item> launcher() throws IOException {
    List<Item> items = items("bin", checkout.home().resolve("deploy/bin"));
    items.addAll(items("launcher/inlay-launcher.jar", checkout.launcher()));
    items.addAll(items("launcher/lib", checkout.launcher().resolveSibling("lib")));
    return items;
  }

  /** Only the script: a book that was signed in the checkout stays there. */
  public List<Item> guestbook() throws IOException {
    return items(GUESTBOOK, checkout.home().resolve(GUESTBOOK));
  }

  /** The demo site, and the addons that are only files, which a site names by a relative path. */
  public List<Item> site() throws IOException {
    List<Item> items = items("site", checkout.demoSite());
    for (Path addon : Trees.list(checkout.home().resolve("addons"))) {
      if (Files.exists(addon.resolve("inlay.yaml")) && !Files.exists(addon.resolve("pom.xml"))) {
        items.addAll(items("addons/" + addon.getFileName(), addon));
      }
    }
    return items;
  }

  /** All that {@code bin/inlay up} needs, with the manual. */
  public List<Item> release() throws IOException {
    List<Item> items = launcher();
    items.addAll(site());
    items.addAll(items("README.md", checkout.home().resolve("README.md")));
    items.addAll(items("docs", checkout.home().resolve("docs")));
    items.addAll(items("servers", checkout.servers()));
    for (Service service : Service.ALL) {
      items.addAll(service(service));
    }
    return items;
  }

  private static List<Item> items(String place, Path source) throws IOException {
    if (!Files.exists(source)) {
      throw new IOException(source + " is missing. Package the whole project, from its root.");
    }
    List<Item> items = new ArrayList<>();
    for (Path file : Trees.walk(source)) {
      if (Files.isRegularFile(file)) {
        items.add(new Item(Path.of(place).resolve(source.relativize(file)).toString(), file));
      }
    }
    return items;
  }
}
