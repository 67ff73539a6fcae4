package dev.inlay.registry.catalog;

import dev.inlay.contracts.manifest.Manifest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Follows {@code requires} between the installed addons, to explain a refusal. */
final class Chains {
  private final Map<String, Manifest> installed;

  Chains(Map<String, Manifest> installed) {
    this.installed = installed;
  }

  /** The addons that require this one directly. */
  List<String> dependents(String name) {
    return installed.values().stream()
        .filter(other -> other.requires().containsKey(name))
        .map(Manifest::name)
        .toList();
  }

  /** A chain that ends in these names, from an addon that nothing requires: {@code a -> b -> c}. */
  String above(String... end) {
    List<String> chain = new ArrayList<>(List.of(end));
    while (true) {
      Optional<String> next =
          dependents(chain.get(0)).stream().filter(name -> !chain.contains(name)).findFirst();
      if (next.isEmpty()) {
        return String.join(" -> ", chain);
      }
      chain.add(0, next.get());
    }
  }

  /** The addons through which one requires another, with both ends; empty if it doesn't. */
  List<String> between(String from, String to) {
    return between(from, to, new HashSet<>());
  }

  private List<String> between(String from, String to, Set<String> seen) {
    if (from.equals(to)) {
      return List.of(to);
    }
    Manifest addon = installed.get(from);
    if (addon == null || !seen.add(from)) {
      return List.of();
    }
    for (String next : addon.requires().keySet()) {
      List<String> chain = new ArrayList<>(between(next, to, seen));
      if (!chain.isEmpty()) {
        chain.add(0, from);
        return chain;
      }
    }
    return List.of();
  }
}
