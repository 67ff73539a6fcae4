package dev.inlay.launcher.check;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.manifest.Block;
import dev.inlay.contracts.manifest.Endpoint;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Screen;
import java.util.ArrayList;
import java.util.List;

/**
 * A block or a screen to call.
 *
 * @param page the page that it is called for
 */
record Probe(String name, Endpoint endpoint, Access access, String page) {
  static List<Probe> allOf(Manifest manifest) {
    List<Probe> probes = new ArrayList<>();
    manifest
        .blocks()
        .forEach(
            (name, block) ->
                probes.add(new Probe("block " + name, block, block.access(), "site:home")));
    for (var module : manifest.modules().entrySet()) {
      String page = module.getValue().zone() + ":" + module.getKey();
      for (var entry : module.getValue().screens().entrySet()) {
        Screen screen = entry.getValue();
        probes.add(
            new Probe("screen " + page + ":" + entry.getKey(), screen, screen.access(), page));
      }
    }
    return probes;
  }

  boolean isBlock() {
    return endpoint instanceof Block;
  }
}
