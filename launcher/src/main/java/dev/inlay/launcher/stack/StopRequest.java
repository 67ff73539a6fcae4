package dev.inlay.launcher.stack;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C, TERM, a closed terminal and {@code down} into one interrupt of the calling thread.
 */
final class StopRequest implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(250);
  private static final Duration CLEANUP_LIMIT = Duration.ofMinutes(3);

  private final Thread target = Thread.currentThread();
  private final CountDownLatch closed = new CountDownLatch(1);
  private boolean armed = true;

  StopRequest(Stack stack) {
    Runtime.getRuntime().addShutdownHook(new Thread(this::holdExit, "stop-on-signal"));
    Thread watcher = new Thread(() -> watch(stack), "stop-on-down");
    watcher.setDaemon(true);
    watcher.start();
  }

  /**
   * Sends no more interrupts, so that cleaning up is not cut short. Returns whether one was sent.
   */
  synchronized boolean disarm() {
    boolean fired = !armed;
    armed = false;
    Thread.interrupted();
    return fired;
  }

  @Override
  public void close() {
    closed.countDown();
  }

  private synchronized void fire() {
    if (armed) {
      armed = false;
      target.interrupt();
    }
  }

  // The JVM halts when its hooks return.
  private void holdExit() {
    fire();
    try {
      closed.await(CLEANUP_LIMIT.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void watch(Stack stack) {
    try {
      while (!closed.await(POLL.toMillis(), TimeUnit.MILLISECONDS)) {
        if (stack.upCommand().isEmpty()) {
          fire();
        }
      }
    } catch (IOException | InterruptedException cannotWatch) {
      fire();
    }
  }
}
