package dev.inlay.registry.catalog;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Schemas need a provider, there is at most one, and a behaviour's name has one supplier. */
record SchemaRules(Map<String, Manifest> installed) {
  List<Fault> againstInstalling(Manifest addon) {
    List<Fault> faults = new ArrayList<>();
    List<String> providers = others(addon, other -> other.schemaProvider() != null);
    if (addon.schemaProvider() != null && !providers.isEmpty()) {
      faults.add(
          new Fault(
              "schemaProvider",
              addon.schemaProvider(),
              "none, since " + providers.get(0) + " provides schemas"));
    }
    if (addon.schemaProvider() == null && providers.isEmpty()) {
      if (addon.schema() != null) {
        faults.add(
            new Fault(
                "schema",
                "declared",
                "an installed addon that provides schemas; install content first"));
      }
      faults.addAll(againstLeaving(addon, "schemaProvider"));
    }
    if (addon.behaviors() != null) {
      addon
          .behaviors()
          .fieldNames()
          .forEachRemaining(
              name ->
                  others(addon, other -> other.behaviors() != null && other.behaviors().has(name))
                      .forEach(
                          rival ->
                              faults.add(
                                  new Fault(
                                      "behaviors." + name,
                                      name,
                                      "a name that is free; the addon "
                                          + rival
                                          + " supplies this behaviour"))));
    }
    return faults;
  }

  List<Fault> againstRemoving(Manifest addon) {
    return againstLeaving(addon, "name");
  }

  /** Why an addon can't cease to be the provider, if it is. */
  private List<Fault> againstLeaving(Manifest addon, String field) {
    Manifest present = installed.get(addon.name());
    List<String> owners = others(addon, other -> other.schema() != null);
    return present == null || present.schemaProvider() == null || owners.isEmpty()
        ? List.of()
        : List.of(
            new Fault(
                field,
                addon.name(),
                "the schema provider to stay, for " + String.join(", ", owners)));
  }

  private List<String> others(Manifest addon, Predicate<Manifest> test) {
    return installed.values().stream()
        .filter(test)
        .map(Manifest::name)
        .filter(name -> !name.equals(addon.name()))
        .toList();
  }
}
