package dev.inlay.pages.limits;

import dev.inlay.kit.service.Futures;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Threads for work too heavy for an event loop: signing, templates and large fragments. */
@Singleton
public final class Workers {
  private static final int QUEUE = 4_096;

  private final ThreadPoolExecutor pool;

  public Workers() {
    int threads = Math.max(4, Runtime.getRuntime().availableProcessors());
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(QUEUE),
            Workers::thread);
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "compose-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** Runs work and answers on the caller's context. It fails at once if the queue is full. */
  public <T> Future<T> run(Supplier<T> work) {
    return Futures.here(submit(work));
  }

  public <T> CompletableFuture<T> submit(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, pool);
    } catch (RejectedExecutionException full) {
      return CompletableFuture.failedFuture(full);
    }
  }
}
