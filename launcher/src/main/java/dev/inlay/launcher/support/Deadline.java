package dev.inlay.launcher.support;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The end of a wait. It follows the monotonic clock, so setting the time does not move it. */
public final class Deadline {
  private static final Duration PAUSE = Duration.ofMillis(100);

  private final long end;

  private Deadline(long end) {
    this.end = end;
  }

  public static Deadline after(Duration limit) {
    return new Deadline(System.nanoTime() + limit.toNanos());
  }

  /** Pauses before another attempt. Returns false, at once, if no time is left for one. */
  public boolean pause() throws InterruptedException {
    if (System.nanoTime() - end >= 0) {
      return false;
    }
    Thread.sleep(PAUSE.toMillis());
    return true;
  }

  /** Returns whether the condition came true in time. */
  public boolean await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      if (!pause()) {
        return false;
      }
    }
    return true;
  }
}
