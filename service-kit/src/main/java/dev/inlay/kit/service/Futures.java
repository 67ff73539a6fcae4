package dev.inlay.kit.service;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Moves results between threads. */
public final class Futures {
  private Futures() {}

  /**
   * The same result, delivered on the caller's own context. A future that several requests share
   * calls back on the thread that completed it, which is not theirs.
   */
  public static <T> Future<T> here(Future<T> shared) {
    Context caller = Vertx.currentContext();
    if (caller == null) {
      return shared;
    }
    if (shared.isComplete()) {
      return shared.succeeded()
          ? Future.succeededFuture(shared.result())
          : Future.failedFuture(shared.cause());
    }
    return Future.fromCompletionStage(shared.toCompletionStage(), caller).recover(Futures::unwrap);
  }

  /** A stage's result, on the caller's own context. */
  public static <T> Future<T> here(CompletableFuture<T> shared) {
    if (shared.isDone() && !shared.isCompletedExceptionally()) {
      return Future.succeededFuture(shared.join());
    }
    Context caller = Vertx.currentContext();
    Future<T> result =
        caller == null
            ? Future.fromCompletionStage(shared)
            : Future.fromCompletionStage(shared, caller);
    return result.recover(Futures::unwrap);
  }

  private static <T> Future<T> unwrap(Throwable failure) {
    Throwable cause = failure.getCause();
    return Future.failedFuture(
        failure instanceof CompletionException && cause != null ? cause : failure);
  }
}
