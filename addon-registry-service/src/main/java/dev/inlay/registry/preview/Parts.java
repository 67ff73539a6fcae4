package dev.inlay.registry.preview;

import dev.inlay.contracts.manifest.AddonModule;
import dev.inlay.contracts.manifest.Block;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Privilege;
import dev.inlay.contracts.manifest.Screen;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a manifest offers, by name. A screen's name is {@code module.screen}. */
record Parts(
    Map<String, AddonModule> modules,
    Map<String, Screen> screens,
    Map<String, Block> blocks,
    Map<String, Privilege> privileges) {
  static Parts of(@Nullable Manifest manifest) {
    if (manifest == null) {
      return new Parts(Map.of(), Map.of(), Map.of(), Map.of());
    }
    Map<String, Screen> screens = new LinkedHashMap<>();
    for (var module : manifest.modules().entrySet()) {
      module
          .getValue()
          .screens()
          .forEach((name, screen) -> screens.put(module.getKey() + "." + name, screen));
    }
    return new Parts(manifest.modules(), screens, manifest.blocks(), manifest.privileges());
  }
}
