package dev.inlay.search.site;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.service.Futures;
import io.vertx.core.Future;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Threads for work that blocks, with a bounded queue. */
public final class Blocking {
  private static final int QUEUE = 256;
  private static final long WAIT_SECONDS = 10;

  private final ThreadPoolExecutor pool;

  public Blocking(String name, int threads) {
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(QUEUE),
            work -> {
              Thread thread = new Thread(work, name);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Answers on the caller's context, or at once with a 503 if too much is waiting. */
  public <T> Future<T> run(Supplier<T> work) {
    try {
      return Futures.here(CompletableFuture.supplyAsync(work, pool));
    } catch (RejectedExecutionException full) {
      return Future.failedFuture(
          new ProblemException(503, "Search is too busy. Try again shortly."));
    }
  }

  /** Waits for a result. Never call this on an event loop. */
  public static <T> T join(Future<T> result) {
    return result
        .toCompletionStage()
        .toCompletableFuture()
        .orTimeout(WAIT_SECONDS, TimeUnit.SECONDS)
        .join();
  }
}
