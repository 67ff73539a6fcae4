package dev.inlay.registry.lifecycle;

import dev.inlay.contracts.manifest.CallbackToken;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.registry.callback.CallbackFailure;
import dev.inlay.registry.callback.Callbacks;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.schema.Provider;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/**
 * Makes the calls that a step needs. An addon's own callback finds its tables there, so they are
 * migrated before an install's and removed after an uninstall's.
 */
@Singleton
final class Calls {
  /**
   * An attempt whose calls have been made.
   *
   * @param passedOver the failures that a forced removal ignored
   */
  record Made(Attempt attempt, @Nullable String passedOver) {}

  private final Callbacks callbacks;
  private final Provider provider;

  Calls(Callbacks callbacks, Provider provider) {
    this.callbacks = callbacks;
    this.provider = provider;
  }

  /** Adds what the provider would do, if the step has a schema for it. */
  Future<Attempt> preview(Attempt attempt, Decision decision) {
    Step step = decision.step();
    if (!step.migrates() || step.manifest().schema() == null) {
      return Future.succeededFuture(attempt);
    }
    Situation situation = decision.situation();
    return provider
        .ask(
            situation.provider(step),
            situation.request(step, attempt.order().confirm()).previewing())
        .map(attempt::with);
  }

  Future<Made> make(Attempt attempt, Claim claim) {
    if (claim.step().outcome() != Outcome.REMOVED) {
      return migrate(attempt, claim)
          .compose(
              migrated ->
                  callBack(claim)
                      .recover(
                          failure ->
                              withdraw(claim).transform(either -> Future.failedFuture(failure)))
                      .map(new Made(migrated, null)));
    }
    boolean force = attempt.order() instanceof Order.Remove remove && remove.force();
    return excused(callBack(claim), force)
        .compose(
            first ->
                excused(migrate(attempt, claim), force)
                    .map(second -> (first + " " + second).strip()))
        .map(failures -> new Made(attempt, failures.isEmpty() ? null : failures));
  }

  /** The provider must not serve the schema of an addon that never came. Its tables stay. */
  private Future<?> withdraw(Claim claim) {
    Step step = claim.step();
    Situation situation = claim.decision().situation();
    return step.outcome() == Outcome.INSTALLED && step.migrates()
        ? provider.ask(situation.provider(step), situation.request(step, false).removing(false))
        : Future.succeededFuture();
  }

  /** Empty for a success; with force, the message of a failure. */
  private static Future<String> excused(Future<?> call, boolean force) {
    return call.map("")
        .recover(
            failure ->
                force && failure instanceof CallbackFailure
                    ? Future.succeededFuture(failure.getMessage())
                    : Future.failedFuture(failure));
  }

  private Future<Attempt> migrate(Attempt attempt, Claim claim) {
    Step step = claim.step();
    Situation situation = claim.decision().situation();
    return step.migrates()
        ? provider
            .ask(situation.provider(step), situation.request(step, attempt.order().confirm()))
            .map(attempt::with)
        : Future.succeededFuture(attempt);
  }

  private Future<Void> callBack(Claim claim) {
    if (claim.step().target().isEmpty()) {
      return Future.succeededFuture();
    }
    return callbacks
        .sign(new CallbackToken.Request(claim.step().name(), claim.callback()))
        .compose(
            token -> {
              if (!claim.mayStartAt(System.nanoTime())) {
                throw new ProblemException(
                    503, "The registry was too slow to start the callback. Try again.");
              }
              return callbacks.send(claim.target(), claim.callback(), token);
            });
  }
}
