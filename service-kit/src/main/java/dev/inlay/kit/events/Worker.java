package dev.inlay.kit.events;

import org.jboss.logging.Logger;

/** A thread that runs one job, and starts it again a second after each failure. */
public final class Worker {
  private static final Logger LOG = Logger.getLogger(Worker.class);
  private static final long PAUSE_MS = 1_000;

  /** Runs until it fails or its thread is interrupted. */
  public interface Job {
    void run() throws Exception;
  }

  private final Thread thread;
  private volatile boolean stopped;

  public Worker(String name, Job job) {
    thread = new Thread(() -> repeat(job), name);
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  public void stop() {
    stopped = true;
    thread.interrupt();
  }

  private void repeat(Job job) {
    while (!stopped) {
      try {
        job.run();
      } catch (Exception failure) {
        if (stopped) {
          return;
        }
        LOG.warnf("%s failed and starts again: %s", thread.getName(), failure);
        pause();
      }
    }
  }

  private void pause() {
    try {
      Thread.sleep(PAUSE_MS);
    } catch (InterruptedException e) {
      stopped = true;
    }
  }
}
