package dev.inlay.registry.catalog;

import dev.inlay.contracts.manifest.AddonModule;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Versions;
import dev.inlay.contracts.problem.Fault;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What must hold between addons: each has the platform and the addons that it asks for and none
 * that it conflicts with, none requires itself through others, no two claim one block or one page
 * unless an app's order settles it, and those with a schema have the one provider.
 */
public final class Rules {
  private static final String BUILT_IN = "inlay";

  private final String platform;
  private final Map<String, Manifest> installed = new TreeMap<>();
  private final Chains chains = new Chains(installed);

  private final Set<String> ordered;

  /** {@code ordered} holds the addons that some app's order names. */
  public Rules(String platform, Collection<Manifest> manifests, Set<String> ordered) {
    this.ordered = ordered;
    this.platform = platform;
    manifests.forEach(manifest -> installed.put(manifest.name(), manifest));
  }

  /** Every reason why this can't be installed, in place of any addon of its name. */
  public List<Fault> againstInstalling(Manifest addon) {
    List<Fault> faults = new ArrayList<>();
    if (addon.name().equals(BUILT_IN)) {
      faults.add(new Fault("name", BUILT_IN, "another name than that of the built-in addon"));
    }
    if (addon.platform() != null && !Versions.satisfies(platform, addon.platform())) {
      faults.add(
          new Fault("platform", addon.platform(), "a range that holds this Inlay, " + platform));
    }
    addon.requires().forEach((name, range) -> checkRequirement(addon, name, range, faults));
    for (Manifest other : installed.values()) {
      if (!other.name().equals(addon.name())) {
        checkDependent(addon, other, faults);
        checkOptional(addon, other, faults);
        checkConflicts(addon, other, faults);
        checkNames(addon, other, faults);
      }
    }
    faults.addAll(new SchemaRules(installed).againstInstalling(addon));
    return faults;
  }

  /** Every reason why this must stay. */
  public List<Fault> againstRemoving(Manifest addon) {
    List<Fault> faults = new ArrayList<>();
    if (addon.locked()) {
      faults.add(new Fault("name", addon.name(), "an addon that is not locked"));
    }
    faults.addAll(new SchemaRules(installed).againstRemoving(addon));
    List<String> dependents = chains.dependents(addon.name());
    if (!dependents.isEmpty()) {
      List<String> why =
          dependents.stream().map(other -> chains.above(other, addon.name())).toList();
      String expected =
          "an addon that no other needs; it is required by %s (%s)"
              .formatted(String.join(", ", dependents), String.join(", ", why));
      faults.add(new Fault("name", addon.name(), expected));
    }
    return faults;
  }

  private void checkRequirement(Manifest addon, String name, String range, List<Fault> faults) {
    String field = "requires." + name;
    Manifest required = installed.get(name);
    List<String> cycle = chains.between(name, addon.name());
    if (!cycle.isEmpty()) {
      String chain = addon.name() + " -> " + String.join(" -> ", cycle);
      faults.add(new Fault(field, range, "no cycle, but this makes " + chain));
    } else if (required == null) {
      faults.add(new Fault(field, range, "an addon that is installed; install " + name + " first"));
    } else if (!Versions.satisfies(required.version(), range)) {
      faults.add(new Fault(field, range, "a range that holds the installed " + describe(required)));
    }
  }

  private void checkDependent(Manifest addon, Manifest other, List<Fault> faults) {
    String required = other.requires().get(addon.name());
    String range = required != null ? required : other.optional().get(addon.name());
    if (range != null && !Versions.satisfies(addon.version(), range)) {
      String expected =
          "a version in %s, which %s %s (%s)"
              .formatted(
                  range,
                  other.name(),
                  required != null ? "requires" : "optionally uses",
                  chains.above(other.name(), addon.name()));
      faults.add(new Fault("version", addon.version(), expected));
    }
  }

  private void checkOptional(Manifest addon, Manifest other, List<Fault> faults) {
    String range = addon.optional().get(other.name());
    if (range != null && !Versions.satisfies(other.version(), range)) {
      faults.add(
          new Fault(
              "optional." + other.name(),
              range,
              "a range that holds the installed " + describe(other)));
    }
  }

  private void checkConflicts(Manifest addon, Manifest other, List<Fault> faults) {
    String own = addon.conflicts().get(other.name());
    if (own != null && Versions.satisfies(other.version(), own)) {
      faults.add(
          new Fault(
              "conflicts." + other.name(),
              own,
              "a range that leaves out the installed " + describe(other)));
    }
    String theirs = other.conflicts().get(addon.name());
    if (theirs != null && Versions.satisfies(addon.version(), theirs)) {
      faults.add(
          new Fault(
              "version",
              addon.version(),
              "a version outside " + theirs + ", which conflicts with " + describe(other)));
    }
  }

  /** An installed addon, with the chain that keeps it there if it has one. */
  private String describe(Manifest addon) {
    String release = addon.name() + " " + addon.version();
    return chains.dependents(addon.name()).isEmpty()
        ? release
        : release + " (" + chains.above(addon.name()) + ")";
  }

  /** A clash that was let in before doesn't block an upgrade, whatever the orders now say. */
  private void checkNames(Manifest addon, Manifest other, List<Fault> faults) {
    if (!ordered.contains(addon.name()) && !ordered.contains(other.name())) {
      List<Fault> clashes = clashes(addon, other);
      Manifest present = installed.get(addon.name());
      clashes.removeAll(present == null ? List.of() : clashes(present, other));
      faults.addAll(clashes);
    }
  }

  private static List<Fault> clashes(Manifest addon, Manifest other) {
    List<Fault> faults = new ArrayList<>();
    String taken =
        "a name that is free, or an app whose addonOrder picks one; the addon "
            + other.name()
            + " has this ";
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
    return faults;
  }
}
