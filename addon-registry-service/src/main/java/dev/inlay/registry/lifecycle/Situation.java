package dev.inlay.registry.lifecycle;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AddonSnapshot.Installed;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.catalog.Rules;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Everything that an order is checked against.
 *
 * @param platform Inlay's version
 * @param running the steps whose callbacks may be running now
 */
record Situation(String platform, List<Installed> installed, List<Running> running) {
  /** A step, and how long its lease has left. */
  record Running(Step step, Duration left) {}

  /**
   * The step that carries an order out.
   *
   * @throws ProblemException with status 404 or 409
   */
  Step decide(Order order) {
    refuseIfBusy(order.name());
    Step step = stepFor(order);
    if (step.outcome() != Outcome.UNCHANGED) {
      Map<String, Manifest> manifests = new TreeMap<>();
      installed.forEach(addon -> manifests.put(addon.manifest().name(), addon.manifest()));
      check(step, manifests, "");
      checkAfterRunning(step, manifests);
    }
    return step;
  }

  private void refuseIfBusy(String name) {
    for (Running other : running) {
      if (other.step().name().equals(name)) {
        String expected =
            "an addon with no change under way; %s is being %s. Try again in at most %d s"
                .formatted(
                    other.step().manifest().version(),
                    other.step().outcome().label(),
                    other.left().toSeconds() + 1);
        throw new ProblemException(409, new Fault("name", name, expected));
      }
    }
  }

  private Step stepFor(Order order) {
    Optional<Installed> before =
        installed.stream()
            .filter(addon -> addon.manifest().name().equals(order.name()))
            .findFirst();
    if (order instanceof Order.Remove remove) {
      return Step.removing(before.orElseThrow(() -> Catalog.unknown(order.name())), remove.purge());
    }
    return Step.installing((Order.Install) order, before.orElse(null));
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
    Rules rules = new Rules(platform, manifests.values());
    List<Fault> faults =
        step.outcome() == Outcome.REMOVED
            ? rules.againstRemoving(step.manifest())
            : rules.againstInstalling(step.manifest());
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
