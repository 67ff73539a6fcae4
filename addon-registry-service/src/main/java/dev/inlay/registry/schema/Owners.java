package dev.inlay.registry.schema;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.registry.catalog.Addon;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The addons that have a schema. */
public final class Owners {
  private Owners() {}

  /** Each after those that it requires, whose objects it may refer to. */
  public static List<Addon> inOrder(List<Addon> addons) {
    Map<String, Addon> waiting = new HashMap<>();
    addons.forEach(addon -> waiting.put(addon.name(), addon));
    List<Addon> ordered = new ArrayList<>();
    addons.forEach(addon -> place(addon.name(), waiting, ordered));
    return ordered.stream().filter(addon -> addon.stable().manifest().schema() != null).toList();
  }

  /** What the stable versions declare. */
  public static List<Manifest> manifests(List<Addon> addons) {
    return addons.stream().map(addon -> addon.stable().manifest()).toList();
  }

  private static void place(String name, Map<String, Addon> waiting, List<Addon> ordered) {
    Addon addon = waiting.remove(name);
    if (addon != null) {
      addon
          .stable()
          .manifest()
          .requires()
          .keySet()
          .forEach(needed -> place(needed, waiting, ordered));
      ordered.add(addon);
    }
  }
}
