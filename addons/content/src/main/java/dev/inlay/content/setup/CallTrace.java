package dev.inlay.content.setup;

import dev.inlay.contracts.log.Traceparent;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/**
 * The trace of the call that this thread serves. A call stays on one worker from start to end, so
 * its log lines, its events and its own calls all find the trace here.
 */
public final class CallTrace {
  private static final ThreadLocal<Traceparent> CURRENT = new ThreadLocal<>();

  private CallTrace() {}

  /** Does the work in the trace that a {@code traceparent} names, or in none if it is malformed. */
  public static void within(@Nullable String header, Runnable work) {
    Traceparent trace = Traceparent.parse(header);
    if (trace != null) {
      CURRENT.set(trace);
      MDC.put(Traceparent.REQUEST_ID, trace.requestId());
    }
    try {
      work.run();
    } finally {
      CURRENT.remove();
      MDC.remove(Traceparent.REQUEST_ID);
    }
  }

  /** Null outside a call, as in a timer's work. */
  public static @Nullable String header() {
    Traceparent trace = CURRENT.get();
    return trace == null ? null : trace.header();
  }
}
