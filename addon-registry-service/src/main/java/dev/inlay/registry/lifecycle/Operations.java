package dev.inlay.registry.lifecycle;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.manifest.CallbackToken;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.registry.callback.CallbackFailure;
import dev.inlay.registry.callback.Callbacks;
import dev.inlay.registry.catalog.Installation;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.eviction.Evictions;
import io.vertx.core.Future;
import jakarta.inject.Singleton;

/** Carries orders out. One runs to its end even if whoever asked has left. */
@Singleton
public final class Operations {
  private final Journal journal;
  private final Callbacks callbacks;
  private final Evictions evictions;

  Operations(Journal journal, Callbacks callbacks, Evictions evictions) {
    this.journal = journal;
    this.callbacks = callbacks;
    this.evictions = evictions;
  }

  /** The step that {@link #run} would take, or the same refusal. */
  public Future<Step> consider(Order order) {
    return journal.consider(order);
  }

  /** Fails with a {@link ProblemException}: 404, 409, 502 for a callback, or 503. */
  public Future<Written<Installation>> run(Order order, Member by) {
    return journal
        .begin(order, by)
        .compose(begun -> proceed(order, by, begun))
        .compose(this::evict);
  }

  private Future<Written<Installation>> proceed(Order order, Member by, Written<Progress> begun) {
    if (begun.value() instanceof Progress.Done done) {
      return Future.succeededFuture(new Written<>(done.installation(), begun.revision()));
    }
    Claim claim = (Claim) begun.value();
    return callbacks
        .sign(order.name(), claim.callback())
        .compose(token -> call(claim, token))
        .compose(
            accepted -> journal.finish(order, claim, by, null),
            failure -> force(order, claim, by, failure))
        .recover(failure -> abandon(claim, by, failure));
  }

  private Future<Void> call(Claim claim, CallbackToken token) {
    if (!claim.mayStartAt(System.nanoTime())) {
      throw new ProblemException(
          503, "The registry was too slow to start the callback. Try again.");
    }
    return callbacks.send(claim.target(), claim.callback(), token);
  }

  private Future<Written<Installation>> force(
      Order order, Claim claim, Member by, Throwable failure) {
    return order instanceof Order.Remove remove
            && remove.force()
            && failure instanceof CallbackFailure
        ? journal.finish(order, claim, by, failure.getMessage())
        : Future.failedFuture(failure);
  }

  /** If this can't be written either, the lease runs out by itself. */
  private <T> Future<T> abandon(Claim claim, Member by, Throwable failure) {
    String why =
        failure instanceof ProblemException refusal
            ? refusal.problem().detail()
            : "The registry failed. Its log has the cause.";
    return journal.abandon(claim, by, why).transform(either -> Future.failedFuture(failure));
  }

  private Future<Written<Installation>> evict(Written<Installation> written) {
    Installation done = written.value();
    return done.outcome() == Outcome.REMOVED
        ? evictions.settle(written.revision(), done.addon().manifest().name()).map(written)
        : Future.succeededFuture(written);
  }
}
