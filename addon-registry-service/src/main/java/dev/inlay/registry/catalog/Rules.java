package dev.inlay.registry.catalog;

import dev.inlay.contracts.manifest.AddonModule;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Versions;
import dev.inlay.contracts.problem.Fault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What must hold between addons: each has what it requires, none requires itself through others,
 * and no two claim one block or one page.
 */
final class Rules {
  private final Map<String, Manifest> installed = new TreeMap<>();

  Rules(List<Manifest> manifests) {
    manifests.forEach(manifest -> installed.put(manifest.name(), manifest));
  }

  /** Every reason why this can't be installed, in place of any addon of its name. */
  List<Fault> againstInstalling(Manifest addon) {
    List<Fault> faults = new ArrayList<>();
    addon.requires().forEach((name, range) -> checkRequirement(addon, name, range, faults));
    for (Manifest other : installed.values()) {
      if (!other.name().equals(addon.name())) {
        checkDependent(addon, other, faults);
        checkNames(addon, other, faults);
      }
    }
    return faults;
  }

  /** Every reason why this must stay. */
  List<Fault> againstRemoving(Manifest addon) {
    List<Fault> faults = new ArrayList<>();
    if (addon.locked()) {
      faults.add(new Fault("name", addon.name(), "an addon that is not locked"));
    }
    List<String> dependents =
        installed.values().stream()
            .filter(other -> other.requires().containsKey(addon.name()))
            .map(Manifest::name)
            .toList();
    if (!dependents.isEmpty()) {
      String expected = "an addon that no other needs; it is required by ";
      faults.add(new Fault("name", addon.name(), expected + String.join(", ", dependents)));
    }
    return faults;
  }

  private void checkRequirement(Manifest addon, String name, String range, List<Fault> faults) {
    String field = "requires." + name;
    Manifest required = installed.get(name);
    List<String> cycle = chain(name, addon.name(), new HashSet<>());
    if (!cycle.isEmpty()) {
      String chain = addon.name() + " -> " + String.join(" -> ", cycle);
      faults.add(new Fault(field, range, "no cycle, but this makes " + chain));
    } else if (required == null) {
      faults.add(new Fault(field, range, "an addon that is installed; install " + name + " first"));
    } else if (!Versions.satisfies(required.version(), range)) {
      String expected = "a range that holds the installed " + name + " " + required.version();
      faults.add(new Fault(field, range, expected));
    }
  }

  /** The addons through which one requires another, with both ends; empty if it doesn't. */
  private List<String> chain(String from, String to, Set<String> seen) {
    if (from.equals(to)) {
      return List.of(to);
    }
    Manifest addon = installed.get(from);
    if (addon == null || !seen.add(from)) {
      return List.of();
    }
    for (String next : addon.requires().keySet()) {
      List<String> chain = new ArrayList<>(chain(next, to, seen));
      if (!chain.isEmpty()) {
        chain.add(0, from);
        return chain;
      }
    }
    return List.of();
  }

  private static void checkDependent(Manifest addon, Manifest other, List<Fault> faults) {
    String range = other.requires().get(addon.name());
    if (range != null && !Versions.satisfies(addon.version(), range)) {
      String expected = "a version in " + range + ", which " + other.name() + " requires";
      faults.add(new Fault("version", addon.version(), expected));
    }
  }

  private static void checkNames(Manifest addon, Manifest other, List<Fault> faults) {
    String taken = "a name that is free; the addon " + other.name() + " has this ";
    for (String block : addon.blocks().keySet()) {
      if (other.blocks().containsKey(block)) {
        faults.add(new Fault("blocks." + block, block, taken + "block"));
      }
    }
    addon
        .modules()
        .forEach(
            (name, module) -> {
              AddonModule rival = other.modules().get(name);
              if (rival != null && rival.zone().equals(module.zone())) {
                faults.add(new Fault("modules." + name, name, taken + "module in " + rival.zone()));
              }
            });
  }
}
