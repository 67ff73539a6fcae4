package dev.inlay.launcher.stack;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Runs one task for each item, all at once, and leaves none running. */
final class Parallel {
  private static final Duration CANCEL_LIMIT = Duration.ofSeconds(70);

  interface Task<T, R> {
    R apply(T item) throws IOException, InterruptedException;
  }

  private Parallel() {}

  /**
   * The results in the items' order. The first failure interrupts the other tasks and is thrown.
   */
  static <T, R> List<R> map(List<T> items, Task<T, R> task)
      throws IOException, InterruptedException {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      CompletionService<R> finished = new ExecutorCompletionService<>(threads);
      List<Future<R>> futures = new ArrayList<>();
      items.forEach(item -> futures.add(finished.submit(() -> task.apply(item))));
      for (int i = 0; i < items.size(); i++) {
        finished.take().get();
      }
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      threads.shutdownNow();
      awaitEnd(threads);
    }
  }

  // A task that outlived the call could start a process after the caller has stopped them all.
  private static void awaitEnd(ExecutorService threads) throws InterruptedException {
    try {
      threads.awaitTermination(CANCEL_LIMIT.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      threads.awaitTermination(CANCEL_LIMIT.toSeconds(), TimeUnit.SECONDS);
      throw e;
    }
  }
}
