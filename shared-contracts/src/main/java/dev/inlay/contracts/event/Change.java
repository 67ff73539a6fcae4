package dev.inlay.contracts.event;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A CloudEvent for a change to the site or to the addons.
 *
 * @param source the owner: {@link #SITE} or {@link #ADDONS}
 * @param type such as {@code dev.inlay.addon.installed}
 * @param subject what changed, such as {@code polls} or {@code main/site/about}
 * @param time RFC 3339
 * @param traceparent the trace context of the request that made the change
 */
public record Change(
    String specversion,
    String id,
    String source,
    String type,
    String subject,
    String time,
    Data data,
    @Nullable String traceparent) {
  public static final String TOPIC = "inlay.changes";
  public static final String CONTENT_TYPE = "application/cloudevents+json";
  public static final String SITE = "/inlay/site";
  public static final String ADDONS = "/inlay/addons";

  /** The owner's revision once the change was made. */
  public record Data(long revision) {}

  /** A new event; {@code what} is its type without the {@code dev.inlay.} prefix. */
  public static Change of(
      String source, String what, String subject, long revision, @Nullable String traceparent) {
    String id = UUID.randomUUID().toString();
    return new Change(
        "1.0",
        id,
        source,
        "dev.inlay." + what,
        subject,
        Instant.now().toString(),
        new Data(revision),
        traceparent);
  }
}
