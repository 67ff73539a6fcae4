package dev.inlay.registry.statistics;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.CallCounts;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.kit.store.Store;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Rollout;
import dev.inlay.registry.lifecycle.Operations;
import dev.inlay.registry.lifecycle.Order;
import io.vertx.core.Future;
import jakarta.inject.Singleton;

/** Rolls a canary back once too many of its calls fail. */
@Singleton
final class Watchdog {
  private static final QuietLog LOG = new QuietLog(Watchdog.class);

  private final Store store;
  private final Catalog catalog;
  private final Counts counts;
  private final Operations operations;

  Watchdog(Store store, Catalog catalog, Counts counts, Operations operations) {
    this.store = store;
    this.catalog = catalog;
    this.counts = counts;
    this.operations = operations;
  }

  /**
   * Judges each version that has just failed a call. Its next failure repeats what goes wrong here.
   */
  void review(CallCounts report) {
    for (CallCounts.Count count : report.counts()) {
      if (count.errors() > 0) {
        store
            .detached(() -> catalog.get(count.addon()))
            .compose(addon -> judge(addon, count.revision()))
            .onFailure(
                failure -> {
                  // A refusal means that the addon or its canary has gone meanwhile.
                  if (!(failure instanceof ProblemException refusal)
                      || refusal.problem().status() >= 500) {
                    LOG.warn("A canary could not be judged: " + failure, count.addon());
                  }
                });
      }
    }
  }

  private Future<Void> judge(Addon addon, long revision) {
    Rollout rollout = addon.rollout();
    if (rollout == null || rollout.canary().revision() != revision) {
      return Future.succeededFuture();
    }
    return counts
        .health(rollout.canary())
        .compose(
            health ->
                rollout.terms().areBrokenBy(health.calls(), health.errors())
                    ? withdraw(addon.name(), rollout, health)
                    : Future.succeededFuture());
  }

  private Future<Void> withdraw(String name, Rollout rollout, Health health) {
    String reason =
        "%d of its %d calls failed, and maxErrorRate is %s"
            .formatted(health.errors(), health.calls(), rollout.terms().maxErrorRate());
    return operations
        .run(new Order.RollBack(name, rollout.canary().revision(), reason), Operations.INLAY)
        .onSuccess(done -> LOG.warn("A canary was rolled back: " + reason, name))
        .mapEmpty();
  }
}
