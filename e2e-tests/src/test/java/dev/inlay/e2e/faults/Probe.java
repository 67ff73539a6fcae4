package dev.inlay.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** One thing that people do, repeated on a thread of its own. */
final class Probe implements AutoCloseable {
  /** Does it once, and throws if it did not work. */
  interface Action {
    void run() throws Exception;
  }

  /** One try, which began at this {@link System#nanoTime}. Its failure is null if it worked. */
  record Attempt(long began, String failure) {}

  /** How many tries in a row must work, so that every replica has had its turn. */
  private static final int STREAK = 4;

  private final String name;
  private final Set<String> needs;
  private final List<Attempt> attempts = new ArrayList<>();
  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();

  /** Starts it. It needs the gateway besides the services and servers that are named. */
  Probe(String name, int pauseMillis, Set<String> needs, Action action) {
    this.name = name;
    this.needs = needs;
    var unused =
        thread.scheduleWithFixedDelay(() -> attempt(action), 0, pauseMillis, TimeUnit.MILLISECONDS);
  }

  private void attempt(Action action) {
    long began = System.nanoTime();
    String failure = null;
    try {
      action.run();
    } catch (Exception | AssertionError e) {
      failure = LocalTime.now(ZoneId.systemDefault()) + " " + e;
    }
    synchronized (this) {
      attempts.add(new Attempt(began, failure));
    }
  }

  String name() {
    return name;
  }

  boolean needs(String part) {
    return part.equals("gateway") || needs.contains(part);
  }

  synchronized int attempts() {
    return attempts.size();
  }

  private synchronized List<Attempt> since(long instant) {
    return attempts.stream().filter(attempt -> attempt.began() - instant >= 0).toList();
  }

  List<String> failuresSince(long instant) {
    return since(instant).stream().map(Attempt::failure).filter(Objects::nonNull).toList();
  }

  /** How long after the instant it began to work for good; empty if it has not yet. */
  Optional<Duration> worksAfter(long instant) {
    List<Attempt> tries = since(instant);
    int first = tries.size();
    while (first > 0 && tries.get(first - 1).failure() == null) {
      first--;
    }
    return tries.size() - first < STREAK
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(tries.get(first).began() - instant));
  }

  @Override
  public void close() throws InterruptedException {
    thread.shutdown();
    assertThat(thread.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
  }
}
