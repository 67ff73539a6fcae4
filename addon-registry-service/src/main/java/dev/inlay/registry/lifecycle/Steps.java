package dev.inlay.registry.lifecycle;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Versions;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Derived;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.catalog.Release;
import dev.inlay.registry.catalog.Rollout;
import dev.inlay.registry.catalog.Rollout.Terms;
import dev.inlay.registry.fetch.Fetched;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out an order's step from its own addon's state. A refusal is a 404 or a 409. */
final class Steps {
  private Steps() {}

  static Step of(Order order, @Nullable Addon addon) {
    if (order instanceof Order.Install install) {
      return addon == null
          ? Step.of(Outcome.INSTALLED, fresh(install.source(), null), null)
          : replacing(install, addon);
    }
    if (addon == null) {
      throw Catalog.unknown(order.name());
    }
    if (order instanceof Order.Remove remove) {
      return Step.of(Outcome.REMOVED, addon.stable(), addon).purging(remove.purge());
    }
    if (order instanceof Order.SetOverride set) {
      return migrating(addon)
          .overriding(set.override())
          .because(set.override() == null ? "the override was removed" : "the override was set");
    }
    if (order instanceof Order.RollOut rollOut) {
      return rollingOut(rollOut, addon);
    }
    if (order instanceof Order.RollBack back) {
      Release canary = addon.runningRollout().canary();
      if (back.revision() != null && back.revision() != canary.revision()) {
        throw conflict(
            "name", addon.name(), "the canary that was judged, but another has replaced it");
      }
      return Step.of(Outcome.ROLLED_BACK, canary, addon).because(back.reason());
    }
    return order instanceof Order.Promote
        ? Step.of(Outcome.PROMOTED, addon.runningRollout().canary(), addon)
        : migrating(addon).because("applied again for a new version of the schema provider");
  }

  private static Step replacing(Order.Install order, Addon addon) {
    Fetched source = order.source();
    Release stable = addon.stable();
    Rollout rollout = addon.rollout();
    if ((rollout != null && isAt(rollout.canary(), source)) || isAt(stable, source)) {
      return Step.of(Outcome.UNCHANGED, stable, addon);
    }
    // Other files are another version, whatever their manifest says.
    if (stable.declares(source.manifest()) && source.bundle() == null) {
      return Step.of(Outcome.MOVED, fresh(source, stable.derived()), addon);
    }
    refuseDuringRollout(addon);
    String version = source.manifest().version();
    if (order.forwardOnly() && Versions.isLower(version, stable.manifest().version())) {
      throw conflict(
          "version",
          version,
          stable.manifest().version() + " or later; only an administrator can go back");
    }
    return Step.of(Outcome.UPGRADED, fresh(source, null), addon);
  }

  private static Step migrating(Addon addon) {
    Release stable = addon.stable();
    if (stable.manifest().schema() == null) {
      throw conflict("name", addon.name(), "an addon that has a schema");
    }
    refuseDuringRollout(addon);
    return Step.of(
        Outcome.SCHEMA_CHANGED,
        new Release(stable.url(), 0, stable.manifest(), stable.derived()),
        addon);
  }

  private static Step rollingOut(Order.RollOut order, Addon addon) {
    Fetched source = order.canary();
    Rollout present = addon.rollout();
    Terms terms = order.terms().apply(present == null ? Terms.DEFAULT : present.terms());
    if (present != null && (source == null || isAt(present.canary(), source))) {
      return Step.of(
              terms.equals(present.terms()) ? Outcome.UNCHANGED : Outcome.ROLLOUT_CHANGED,
              present.canary(),
              addon)
          .on(terms);
    }
    if (source == null) {
      throw new ProblemException(
          422, new Fault("url", null, "the new version's manifest, since no rollout is under way"));
    }
    checkCanary(source, addon.stable());
    return Step.of(Outcome.ROLLOUT_STARTED, fresh(source, addon.stable().derived()), addon)
        .on(terms);
  }

  private static void checkCanary(Fetched canary, Release stable) {
    Manifest next = canary.manifest();
    Manifest present = stable.manifest();
    if (!next.name().equals(present.name())) {
      throw conflict("name", next.name(), "a manifest of " + present.name());
    }
    if (next.version().equals(present.version())) {
      throw conflict("version", next.version(), "another version than the stable one");
    }
    if (canary.url().equals(stable.url())) {
      throw conflict(
          "url",
          canary.url().toString(),
          "another address than the stable version's, which keeps serving");
    }
    if (!Objects.equals(next.schema(), present.schema())) {
      throw conflict(
          "schema",
          "changed",
          "the stable version's, since both use the same tables; change it in an upgrade");
    }
  }

  private static void refuseDuringRollout(Addon addon) {
    if (addon.rollout() != null) {
      throw conflict(
          "name",
          addon.name(),
          "an addon with no rollout under way; promote or roll back "
              + addon.rollout().canary().manifest().version()
              + " first");
    }
  }

  private static boolean isAt(Release release, Fetched source) {
    return release.url().equals(source.url()) && release.declares(source.manifest());
  }

  private static Release fresh(Fetched source, @Nullable Derived derived) {
    return new Release(source.url(), 0, source.manifest(), derived);
  }

  private static ProblemException conflict(String field, String value, String expected) {
    return new ProblemException(409, new Fault(field, value, expected));
  }
}
