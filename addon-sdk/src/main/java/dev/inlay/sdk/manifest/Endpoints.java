package dev.inlay.sdk.manifest;

import static dev.inlay.sdk.manifest.Nodes.putText;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.manifest.Vary;
import dev.inlay.sdk.Block;
import dev.inlay.sdk.Cached;
import dev.inlay.sdk.Screen;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Declares screens and blocks. */
final class Endpoints {
  private record Declared(Screen screen, String path) {}

  private final ObjectNode root;
  private final Map<Declared, ObjectNode> screens = new HashMap<>();

  Endpoints(ObjectNode root) {
    this.root = root;
  }

  void screen(Screen screen, Route route) {
    if (route.verb().isEmpty()) {
      throw new IllegalArgumentException("a screen needs @GET, @POST or another HTTP method");
    }
    ObjectNode entry =
        screens.computeIfAbsent(
            new Declared(screen, route.path()), first -> newScreen(screen, route.path()));
    entry.withArrayProperty("methods").add(route.verb());
    finish(entry, route, screen.timeoutMs(), screen.session(), screen.access());
  }

  private ObjectNode newScreen(Screen screen, String path) {
    String name = screen.module().isEmpty() ? root.path("name").asText() : screen.module();
    ObjectNode module = root.withObjectProperty("modules").withObjectProperty(name);
    if (!module.path("zone").asText(screen.zone()).equals(screen.zone())) {
      throw new IllegalArgumentException(
          "the module "
              + name
              + " is in the zone "
              + module.get("zone").asText()
              + " already; name another module");
    }
    ObjectNode entry =
        Nodes.entry(module.put("zone", screen.zone()), "screens", screen.name()).put("path", path);
    putText(entry, "entry", screen.entry());
    return entry;
  }

  void block(Block block, Route route) {
    ObjectNode entry =
        Nodes.entry(root, "blocks", block.name())
            .put("path", route.pathFor("GET"))
            .put("essential", block.essential());
    putText(entry, "description", block.description());
    putText(entry, "fallback", block.fallback());
    finish(entry, route, block.timeoutMs(), block.session(), block.access());
    if (!block.symbol().isEmpty()) {
      root.withObjectProperty("symbols").put(block.symbol(), block.name());
    }
    if (!block.tag().isEmpty()) {
      root.withObjectProperty("tags").put(block.tag(), block.name());
    }
  }

  private static void finish(
      ObjectNode entry, Route route, int timeoutMs, boolean session, String[] access) {
    Nodes.putAccess(entry.put("timeoutMs", timeoutMs).put("session", session), access);
    Params.declare(route, entry);
    Cached cached = route.method().getAnnotation(Cached.class);
    if (cached != null) {
      Nodes.putList(
          entry.putObject("cache").put("ttl", cached.ttl()).put("stale", cached.stale()),
          "vary",
          Arrays.stream(cached.vary()).map(Vary::label).toList());
    }
  }
}
