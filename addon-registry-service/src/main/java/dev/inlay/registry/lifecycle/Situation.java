package dev.inlay.registry.lifecycle;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.catalog.Release;
import dev.inlay.registry.catalog.Rules;
import dev.inlay.registry.schema.Migration;
import dev.inlay.registry.schema.Owners;
import dev.inlay.registry.schema.Provider;
import dev.inlay.registry.schema.SchemaRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an order is checked against.
 *
 * @param platform Inlay's version
 * @param running the steps whose callbacks may be running now
 * @param ordered the addons that some app's order names
 */
record Situation(
    String platform, List<Addon> installed, List<Running> running, Set<String> ordered) {
  /** A step, and how long its lease has left. */
  record Running(Step step, Duration left) {}

  /**
   * The step that carries an order out.
   *
   * @param migration the provider's answer, once it has been asked
   * @throws ProblemException with status 404 or 409
   */
  Step decide(Order order, @Nullable Migration migration) {
    Step bare = Steps.of(order, find(order.name()));
    Step step = migration == null || !bare.migrates() ? bare : bare.deriving(migration.derived());
    // Nothing may stand between a failing canary and its withdrawal.
    if (step.outcome() == Outcome.ROLLED_BACK) {
      return step;
    }
    refuseIfBusy(order.name());
    if (step.outcome() != Outcome.UNCHANGED && step.outcome() != Outcome.ROLLOUT_CHANGED) {
      Map<String, Manifest> manifests = new TreeMap<>();
      installed.forEach(addon -> manifests.put(addon.name(), addon.stable().whole()));
      check(step, manifests, "");
      checkWithCanaries(step, new TreeMap<>(manifests));
      checkAfterRunning(step, manifests);
    }
    return step;
  }

  @Nullable Addon find(String name) {
    return installed.stream().filter(addon -> addon.name().equals(name)).findFirst().orElse(null);
  }

  /** The provider that a step is sent to: the subject itself, if it is one. */
  Release provider(Step step) {
    return step.manifest().schemaProvider() != null ? step.subject() : Provider.among(installed);
  }

  /** What the provider is told to make a step take effect. */
  SchemaRequest request(Step step, boolean confirm) {
    List<Manifest> manifests = new ArrayList<>(Owners.manifests(installed));
    manifests.removeIf(other -> other.name().equals(step.name()));
    manifests.add(step.manifest());
    SchemaRequest request = SchemaRequest.of(step.manifest(), step.override(), manifests);
    return step.outcome() == Outcome.REMOVED || step.manifest().schema() == null
        ? request.removing(Boolean.TRUE.equals(step.purge()))
        : request.applying(confirm);
  }

  private void refuseIfBusy(String name) {
    for (Running other : running) {
      if (other.step().name().equals(name)) {
        String doing =
            switch (other.step().outcome()) {
              case ROLLOUT_STARTED -> "rolled out";
              case SCHEMA_CHANGED -> "migrated";
              default -> other.step().outcome().label();
            };
        String expected =
            "an addon with no change under way; %s is being %s. Try again in at most %d s"
                .formatted(other.step().manifest().version(), doing, other.left().toSeconds() + 1);
        throw new ProblemException(409, new Fault("name", name, expected));
      }
    }
  }

  /** A canary serves too, and may be promoted at any moment. */
  private void checkWithCanaries(Step step, Map<String, Manifest> manifests) {
    List<String> names = new ArrayList<>();
    for (Addon other : installed) {
      if (other.rollout() != null && !other.name().equals(step.name())) {
        manifests.put(other.name(), other.rollout().canary().whole());
        names.add(other.name());
      }
    }
    if (!names.isEmpty()) {
      check(step, manifests, ", counting the rollout of " + String.join(", ", names));
    }
  }

  /**
   * A callback can't be undone, so nothing may get in the way of a step whose callback has begun.
   */
  private void checkAfterRunning(Step step, Map<String, Manifest> manifests) {
    if (running.isEmpty()) {
      return;
    }
    running.forEach(
        other -> manifests.compute(other.step().name(), (name, old) -> other.step().after()));
    String names =
        running.stream().map(other -> other.step().name()).collect(Collectors.joining(", "));
    check(step, manifests, ", counting the change under way to " + names);
  }

  private void check(Step step, Map<String, Manifest> manifests, String note) {
    Rules rules = new Rules(platform, manifests.values(), ordered);
    List<Fault> faults =
        step.outcome() == Outcome.REMOVED
            ? rules.againstRemoving(step.manifest())
            : rules.againstInstalling(step.subject().whole());
    if (!faults.isEmpty()) {
      throw new ProblemException(
          Problem.of(
              409,
              faults.stream()
                  .map(fault -> new Fault(fault.field(), fault.value(), fault.expected() + note))
                  .toList()));
    }
  }
}
