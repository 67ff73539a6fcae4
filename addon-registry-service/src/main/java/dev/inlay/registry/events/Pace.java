package dev.inlay.registry.events;

import java.util.concurrent.TimeUnit;

/** How many calls this replica may start to one subscription. */
final class Pace {
  private static final int FAILURES_BEFORE_BRAKING = 16;
  private static final long BRAKE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final int concurrency;
  private int running;
  private int failuresInARow;
  private long lastStart;

  Pace(int concurrency) {
    this.concurrency = concurrency;
  }

  /** One that fails every call gets one round a second, however much waits for it. */
  synchronized int free(long nanoTime) {
    boolean braking =
        failuresInARow >= FAILURES_BEFORE_BRAKING && nanoTime - lastStart < BRAKE_NANOS;
    return braking ? 0 : concurrency - running;
  }

  synchronized void started(long nanoTime) {
    running++;
    lastStart = nanoTime;
  }

  synchronized void ended(boolean delivered) {
    running--;
    failuresInARow = delivered ? 0 : Math.min(failuresInARow + 1, FAILURES_BEFORE_BRAKING);
  }
}
