package dev.inlay.kit.service;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.impl.ContextInternal;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A timer that bounds one piece of work. Use it from one event loop.
 *
 * <p>Every call has one and every chunk restarts it, so it stands on the event loop's own queue,
 * without the shared tables of Vert.x's timers, and a restart only moves the time that is due.
 */
public final class Deadline {
  private final Vertx vertx;
  private final long nanos;
  private final Runnable onExpiry;
  private @Nullable ScheduledFuture<?> timer;
  private long due;
  private boolean running;
  private boolean over;

  /** Makes a deadline that is not running yet. */
  public Deadline(Vertx vertx, long millis, Runnable onExpiry) {
    this.vertx = vertx;
    this.nanos = TimeUnit.MILLISECONDS.toNanos(Math.max(1, millis));
    this.onExpiry = onExpiry;
  }

  /** Fails with a {@link TimeoutException} if the work takes too long. The work itself goes on. */
  public static <T> Future<T> within(Duration limit, Future<T> work) {
    return work.isComplete() ? work : work.timeout(limit.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Starts the clock again from zero. */
  public void restart() {
    running = !over;
    due = System.nanoTime() + nanos;
    if (running && timer == null) {
      schedule((ContextInternal) vertx.getOrCreateContext(), nanos);
    }
  }

  /** Stops the clock for good. */
  public void stop() {
    over = true;
    running = false;
    if (timer != null) {
      timer.cancel(false);
      timer = null;
    }
  }

  /** Stops the clock until it is restarted. */
  public void pause() {
    running = false;
  }

  private void schedule(ContextInternal context, long delay) {
    timer =
        context
            .nettyEventLoop()
            .schedule(() -> context.emit(context, this::ring), delay, TimeUnit.NANOSECONDS);
  }

  private void ring(ContextInternal context) {
    timer = null;
    long left = due - System.nanoTime();
    if (running && left > 0) {
      schedule(context, left);
    } else if (running) {
      running = false;
      onExpiry.run();
    }
  }
}
