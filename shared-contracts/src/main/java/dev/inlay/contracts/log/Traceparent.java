package dev.inlay.contracts.log;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A well-formed W3C trace context, and so one that is safe in a log, a header or an event. */
public final class Traceparent {
  /** The key of {@link #requestId} in a log line's diagnostic context. */
  public static final String REQUEST_ID = "requestId";

  private static final Pattern FORM =
      Pattern.compile("[0-9a-f]{2}-[0-9a-f]{32}-[0-9a-f]{16}-[0-9a-f]{2}");

  private final String header;

  private Traceparent(String header) {
    this.header = header;
  }

  /** Null if the header is absent or malformed. */
  public static @Nullable Traceparent parse(@Nullable String header) {
    return header != null && FORM.matcher(header).matches() ? new Traceparent(header) : null;
  }

  public String header() {
    return header;
  }

  /** The trace's id, which the visitor sees as {@code X-Request-Id}. */
  public String requestId() {
    return header.substring(3, 35);
  }
}
