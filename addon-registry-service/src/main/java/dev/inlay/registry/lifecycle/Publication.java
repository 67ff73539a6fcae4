package dev.inlay.registry.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.inlay.kit.store.Store.Write;
import dev.inlay.registry.bundle.Bundle;
import dev.inlay.registry.bundle.Bundles;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Installation;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.catalog.Release;
import dev.inlay.registry.catalog.Rollout;
import dev.inlay.registry.eviction.Evictions;
import dev.inlay.registry.history.History;
import io.smallrye.mutiny.Uni;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a step take effect, with all that must commit with it. */
final class Publication {
  private Publication() {}

  static Uni<Installation> apply(
      Write write, Decision decision, Attempt attempt, @Nullable String passedOver) {
    Step step = decision.step();
    Addon before = decision.situation().find(step.name());
    Installation done =
        new Installation(
            step.outcome(),
            next(step, before, write.revision()),
            attempt.migration() == null ? null : attempt.migration().report());
    if (step.outcome() == Outcome.UNCHANGED) {
      return Uni.createFrom().item(done);
    }
    return change(write, done)
        .chain(() -> keepFiles(write, done, before, attempt.bundle()))
        .chain(() -> forgetStep(write, step.name()))
        .chain(() -> History.add(write, step.name(), step.entry(attempt.by(), true, passedOver)))
        .replaceWith(done);
  }

  /** The addon once a step is done. A promoted canary keeps its revision, and so its caches. */
  static Addon next(Step step, @Nullable Addon before, long revision) {
    Release subject = step.subject();
    Release published = new Release(subject.url(), revision, subject.manifest(), subject.derived());
    if (before == null) {
      return Addon.first(published);
    }
    Addon after =
        switch (step.outcome()) {
          case INSTALLED, UPGRADED, MOVED, SCHEMA_CHANGED ->
              before.withStable(published).withOverride(step.override());
          case ROLLOUT_STARTED ->
              before.withRollout(
                  new Rollout(published, requireNonNull(step.terms()), Instant.now().toString()));
          case ROLLOUT_CHANGED ->
              before.withRollout(
                  new Rollout(
                      subject, requireNonNull(step.terms()), before.runningRollout().started()));
          case PROMOTED -> before.withStable(subject).withRollout(null);
          case ROLLED_BACK -> before.withRollout(null);
          case UNCHANGED, REMOVED, OPTIONS_CHANGED -> before;
        };
    return after.withoutSecretsOf(before);
  }

  private static Uni<Void> change(Write write, Installation done) {
    Addon addon = done.addon();
    if (done.outcome() == Outcome.REMOVED) {
      return Catalog.delete(write, addon.name()).chain(() -> Evictions.owe(write, addon.name()));
    }
    Uni<Void> put = Catalog.put(write, addon, done.outcome());
    return addon.stable().manifest().schemaProvider() == null
        ? put
        : put.chain(() -> Catalog.follow(write, addon.stable().url()));
  }

  /** What was just replaced stays until the next change, for replicas that have not heard yet. */
  private static Uni<?> keepFiles(
      Write write, Installation done, @Nullable Addon before, @Nullable Bundle bundle) {
    String name = done.addon().name();
    List<URI> kept =
        done.outcome() == Outcome.REMOVED
            ? List.of()
            : Stream.of(done.addon(), before)
                .filter(Objects::nonNull)
                .flatMap(Addon::releases)
                .map(Release::url)
                .toList();
    return Bundles.keepOnly(write, name, kept)
        .chain(
            () -> bundle == null ? Uni.createFrom().voidItem() : Bundles.put(write, name, bundle));
  }

  private static Uni<Integer> forgetStep(Write write, String name) {
    return write
        .session()
        .createNativeQuery("delete from addon_step where name = ?1")
        .setParameter(1, name)
        .executeUpdate();
  }
}
