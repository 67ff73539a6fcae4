package dev.inlay.gateway.visitor;

import dev.inlay.kit.trace.Span;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request's W3C trace context. The trace's id is also the request's. */
public record Trace(String id, boolean sampled, @Nullable Span span) {
  private static final Pattern PARENT =
      Pattern.compile("00-(?!0{32})([0-9a-f]{32})-[0-9a-f]{16}-[0-9a-f]([0-9a-f])");
  private static final HexFormat HEX = HexFormat.of();

  /** Continues the caller's trace if it sent a valid one. */
  public static Trace of(@Nullable String traceparent) {
    Matcher parent = traceparent == null ? null : PARENT.matcher(traceparent);
    if (parent != null && parent.matches()) {
      return new Trace(parent.group(1), HexFormat.fromHexDigits(parent.group(2)) % 2 == 1, null);
    }
    return new Trace(randomHex() + randomHex(), false, null);
  }

  /** The trace of a request that is being recorded. */
  public static Trace of(Span span) {
    return new Trace(span.traceId(), true, span);
  }

  /** The header for a call made within this trace. */
  public String traceparent() {
    return span != null
        ? span.traceparent()
        : "00-" + id + "-" + randomHex() + (sampled ? "-01" : "-00");
  }

  private static String randomHex() {
    return HEX.toHexDigits(ThreadLocalRandom.current().nextLong() | 1);
  }
}
