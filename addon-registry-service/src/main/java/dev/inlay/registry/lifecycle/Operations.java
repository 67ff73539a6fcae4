package dev.inlay.registry.lifecycle;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.registry.apps.Apps;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Installation;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.eviction.Evictions;
import dev.inlay.registry.schema.Owners;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries orders out. One runs to its end even if whoever asked has left. */
@Singleton
public final class Operations {
  /** Who makes the changes that no one asked for. */
  public static final Member INLAY = new Member("inlay", "Inlay", List.of());

  private static final QuietLog LOG = new QuietLog(Operations.class);

  /**
   * What an order would do.
   *
   * @param migration the provider's report, if it was asked
   */
  public record Forecast(Step step, @Nullable ObjectNode migration) {}

  private final Journal journal;
  private final Calls calls;
  private final Evictions evictions;
  private final Catalog catalog;
  private final Apps apps;

  Operations(Journal journal, Calls calls, Evictions evictions, Catalog catalog, Apps apps) {
    this.journal = journal;
    this.calls = calls;
    this.evictions = evictions;
    this.catalog = catalog;
    this.apps = apps;
  }

  /** The step that {@link #run} would take, or the same refusal; but losses are only reported. */
  public Future<Forecast> consider(Order order) {
    return prepare(order, INLAY)
        .compose(
            attempt ->
                journal
                    .consider(attempt)
                    .map(
                        decision ->
                            new Forecast(
                                decision.step(),
                                attempt.migration() == null
                                    ? null
                                    : attempt.migration().report())));
  }

  /** Fails with a {@link ProblemException}: 404, 409, 422, 502 for a call to an addon, or 503. */
  public Future<Written<Installation>> run(Order order, Member by) {
    return prepare(order, by).compose(this::begin).compose(this::followUp);
  }

  private Future<Attempt> prepare(Order order, Member by) {
    if (order instanceof Order.RollBack || order instanceof Order.Remove) {
      return Future.succeededFuture(new Attempt(order, by, Set.of(), null));
    }
    return apps.ordered()
        .map(ordered -> new Attempt(order, by, ordered, null))
        .compose(
            attempt ->
                journal.consider(attempt).compose(decision -> calls.preview(attempt, decision)));
  }

  private Future<Written<Installation>> begin(Attempt attempt) {
    if (attempt.migration() != null && !attempt.order().confirm()) {
      attempt.migration().refuseLosses();
    }
    return journal.begin(attempt).compose(begun -> proceed(attempt, begun));
  }

  private Future<Written<Installation>> proceed(Attempt attempt, Written<Progress> begun) {
    if (begun.value() instanceof Progress.Done done) {
      return Future.succeededFuture(new Written<>(done.installation(), begun.revision()));
    }
    Claim claim = (Claim) begun.value();
    return Future.succeededFuture()
        .compose(start -> calls.make(attempt, claim))
        .compose(made -> journal.finish(made.attempt(), claim, made.passedOver()))
        .recover(failure -> abandon(claim, attempt.by(), failure));
  }

  /** If this can't be written either, the lease runs out by itself. */
  private <T> Future<T> abandon(Claim claim, Member by, Throwable failure) {
    String why =
        failure instanceof ProblemException refusal
            ? refusal.problem().detail()
            : "The registry failed. Its log has the cause.";
    return journal.abandon(claim, by, why).transform(either -> Future.failedFuture(failure));
  }

  private Future<Written<Installation>> followUp(Written<Installation> written) {
    Installation done = written.value();
    if (done.outcome() == Outcome.REMOVED) {
      return evictions.settle(written.revision(), done.addon().name()).map(written);
    }
    boolean newProvider =
        done.addon().stable().manifest().schemaProvider() != null
            && (done.outcome() == Outcome.UPGRADED || done.outcome() == Outcome.PROMOTED);
    return newProvider
        ? catalog
            .all()
            .compose(addons -> reapply(addons, written.revision()))
            .otherwise(written.revision())
            .map(revision -> new Written<>(done, revision))
        : Future.succeededFuture(written);
  }

  /** A new provider may serve other screens. An addon for which this fails keeps those it has. */
  private Future<Long> reapply(List<Addon> addons, long revision) {
    Future<Long> latest = Future.succeededFuture(revision);
    for (Addon owner : Owners.inOrder(addons)) {
      latest = latest.compose(known -> reapply(owner).otherwise(known));
    }
    return latest;
  }

  private Future<Long> reapply(Addon owner) {
    return run(new Order.Reapply(owner.name()), INLAY)
        .map(Written::revision)
        .onFailure(
            failure ->
                LOG.warn("A schema was not applied again: " + failure.getMessage(), owner.name()));
  }
}
