package dev.inlay.kit.service;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A timer that bounds one piece of work. Use it from one event loop. */
public final class Deadline {
  private final Vertx vertx;
  private final long millis;
  private final Runnable onExpiry;
  private long timer = -1;
  private boolean over;

  /** Makes a deadline that is not running yet. */
  public Deadline(Vertx vertx, long millis, Runnable onExpiry) {
    this.vertx = vertx;
    this.millis = Math.max(1, millis);
    this.onExpiry = onExpiry;
  }

  /** Fails with a {@link TimeoutException} if the work takes too long. The work itself goes on. */
  public static <T> Future<T> within(Duration limit, Future<T> work) {
    return work.isComplete() ? work : work.timeout(limit.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Starts the clock again from zero. */
  public void restart() {
    pause();
    if (!over) {
      timer = vertx.setTimer(millis, id -> onExpiry.run());
    }
  }

  /** Stops the clock for good. */
  public void stop() {
    over = true;
    pause();
  }

  /** Stops the clock until it is restarted. */
  public void pause() {
    if (timer >= 0) {
      vertx.cancelTimer(timer);
      timer = -1;
    }
  }
}
