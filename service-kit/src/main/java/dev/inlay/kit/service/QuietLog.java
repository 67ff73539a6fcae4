package dev.inlay.kit.service;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/** Warns of each kind of trouble at most once in five seconds, so an outage can't flood the log. */
public final class QuietLog {
  /** The field of a JSON log line that holds the request's id. */
  static final String REQUEST_ID = "requestId";

  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final int MAX_KINDS = 1_000;

  private final Logger log;
  private final Map<String, Long> lastWarned = new ConcurrentHashMap<>();

  public QuietLog(Class<?> owner) {
    log = Logger.getLogger(owner);
  }

  /** Logs the trouble, which is also its kind, with the request in which it was seen. */
  public void warn(String trouble, String requestId) {
    long now = System.nanoTime();
    Long last = lastWarned.get(trouble);
    if (last != null && now - last < QUIET_NANOS) {
      return;
    }
    if (lastWarned.size() >= MAX_KINDS) {
      lastWarned.clear();
    }
    lastWarned.put(trouble, now);
    withId(
        requestId,
        () -> log.warnf("%s (request %s)", trouble.replaceAll("\\p{Cntrl}", " "), requestId));
  }

  /** Logs a fault of Inlay's own, with its stack, every time. */
  public void error(Throwable failure, String requestId) {
    withId(requestId, () -> log.errorf(failure, "Request %s failed", requestId));
  }

  private static void withId(String requestId, Runnable write) {
    Object before = MDC.put(REQUEST_ID, requestId);
    write.run();
    if (before == null) {
      MDC.remove(REQUEST_ID);
    }
  }
}
