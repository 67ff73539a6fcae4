package dev.inlay.e2e.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * People who each ask for a page, and ask again a second after they last did, until they are
 * closed.
 */
final class Visitors implements AutoCloseable {
  private final ScheduledExecutorService threads;
  private final AtomicInteger pages = new AtomicInteger();

  Visitors(URI page, String host, int count) {
    threads = Executors.newScheduledThreadPool(count);
    for (int i = 0; i < count; i++) {
      var unused =
          threads.scheduleAtFixedRate(
              () -> visit(page, host), i * 1_000L / count, 1_000, TimeUnit.MILLISECONDS);
    }
  }

  private void visit(URI page, String host) {
    try {
      Fetch.of(page, host, false, null);
      pages.incrementAndGet();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int pages() {
    return pages.get();
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
