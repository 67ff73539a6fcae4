package dev.inlay.registry.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.wire.AddonSnapshot.Installed;
import dev.inlay.kit.store.Store.Write;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Installation;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.eviction.Evictions;
import dev.inlay.registry.history.History;
import io.smallrye.mutiny.Uni;
import org.jspecify.annotations.Nullable;

/** Makes a step take effect, with all that must commit with it. */
final class Publication {
  private Publication() {}

  static Uni<Installation> apply(Write write, Step step, Member by, @Nullable String passedOver) {
    boolean keepsRow = step.outcome() == Outcome.UNCHANGED || step.outcome() == Outcome.REMOVED;
    Installed addon =
        keepsRow
            ? requireNonNull(step.before())
            : new Installed(step.url(), write.revision(), step.manifest());
    Installation done = new Installation(step.outcome(), addon);
    if (step.outcome() == Outcome.UNCHANGED) {
      return Uni.createFrom().item(done);
    }
    return change(write, done)
        .chain(() -> forgetStep(write, step.name()))
        .chain(() -> History.add(write, step.name(), step.entry(by, true, passedOver)))
        .replaceWith(done);
  }

  private static Uni<Void> change(Write write, Installation done) {
    String name = done.addon().manifest().name();
    return done.outcome() == Outcome.REMOVED
        ? Catalog.delete(write, name).chain(() -> Evictions.owe(write, name))
        : Catalog.put(write, done.addon(), done.outcome());
  }

  private static Uni<Integer> forgetStep(Write write, String name) {
    return write
        .session()
        .createNativeQuery("delete from addon_step where name = ?1")
        .setParameter(1, name)
        .executeUpdate();
  }
}
