package dev.inlay.kit.service;

import com.github.benmanes.caffeine.cache.AsyncCache;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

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

  /** A cached value. Callers who miss together share one load, and a failure is not kept. */
  public static <K, V> Future<V> shared(AsyncCache<K, V> cache, K key, Supplier<Future<V>> load) {
    CompletableFuture<V> mine = new CompletableFuture<>();
    CompletableFuture<V> value = cache.get(key, (missing, unused) -> mine);
    if (value == mine) {
      Future.succeededFuture()
          .compose(start -> load.get())
          .onSuccess(mine::complete)
          // Caffeine logs each failure with its stack, unless it is a cancellation.
          .onFailure(
              failure ->
                  mine.completeExceptionally(new CancellationException().initCause(failure)));
    }
    return here(value);
  }

  private static <T> Future<T> unwrap(Throwable failure) {
    Throwable cause = failure.getCause();
    boolean wrapper =
        failure instanceof CompletionException || failure instanceof CancellationException;
    return wrapper && cause != null ? unwrap(cause) : Future.failedFuture(failure);
  }
}
