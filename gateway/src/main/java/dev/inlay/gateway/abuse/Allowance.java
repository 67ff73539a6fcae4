package dev.inlay.gateway.abuse;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One client's allowance for a minute, refilled evenly. It is kept as the time at which it is full
 * again.
 */
final class Allowance {
  private static final long MINUTE = TimeUnit.MINUTES.toNanos(1);

  private final AtomicLong fullAt;

  Allowance(long now) {
    fullAt = new AtomicLong(now);
  }

  /** Takes one request, and gives 0; or gives the nanoseconds until one could be taken. */
  long take(long now, int perMinute) {
    while (true) {
      long seen = fullAt.get();
      long next = Math.max(seen - now, 0) + MINUTE / perMinute;
      if (next > MINUTE) {
        return next - MINUTE;
      }
      if (fullAt.compareAndSet(seen, now + next)) {
        return 0;
      }
    }
  }
}
