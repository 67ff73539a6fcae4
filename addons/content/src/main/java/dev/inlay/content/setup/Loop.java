package dev.inlay.content.setup;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** A thread that does a job again and again, with a pause whenever there was nothing to do. */
public final class Loop {
  private static final Logger LOG = Logger.getLogger(Loop.class);

  /** One round of work on one thing. */
  public interface Step<T> {
    /** Whether there may be more to do at once. */
    boolean run(T item) throws Exception;
  }

  private final Thread thread;
  private final Semaphore wakeUps = new Semaphore(0);
  private volatile boolean stopped;

  public Loop(String name, Duration pause, BooleanSupplier job) {
    thread = new Thread(() -> repeat(pause, job), name);
    thread.setDaemon(true);
  }

  /** Does a step for each item, so that one's failure doesn't hold up the others. */
  public static <T> boolean each(Collection<T> items, Step<T> step) {
    boolean more = false;
    for (T item : items) {
      try {
        more |= step.run(item);
      } catch (InterruptedException stopping) {
        Thread.currentThread().interrupt();
      } catch (Exception failure) {
        if (!Thread.currentThread().isInterrupted()) {
          LOG.warnf(
              "%s failed, and will be tried again: %s (%s)",
              Thread.currentThread().getName(), failure, failure.getCause());
        }
      }
    }
    return more;
  }

  public void start() {
    thread.start();
  }

  public void stop() {
    stopped = true;
    thread.interrupt();
  }

  public void wake() {
    if (wakeUps.availablePermits() == 0) {
      wakeUps.release();
    }
  }

  private void repeat(Duration pause, BooleanSupplier job) {
    try {
      while (!stopped) {
        if (!each(List.of(job), BooleanSupplier::getAsBoolean)) {
          wakeUps.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS);
        }
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }
}
