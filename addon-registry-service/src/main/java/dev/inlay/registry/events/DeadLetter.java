package dev.inlay.registry.events;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.vertx.mutiny.sqlclient.Row;
import org.jspecify.annotations.Nullable;

/**
 * An event that one subscription did not take.
 *
 * @param failure why the last attempt failed
 * @param time when it was given up, in RFC 3339
 * @param event the CloudEvent, which a list leaves out
 */
record DeadLetter(
    String id,
    String addon,
    String subscription,
    String type,
    String source,
    @Nullable String subject,
    int attempts,
    String failure,
    String time,
    @JsonRawValue @Nullable String event) {
  static DeadLetter of(Row row) {
    return new DeadLetter(
        row.getLong("id").toString(),
        row.getString("addon"),
        row.getString("subscription"),
        row.getString("type"),
        row.getString("source"),
        row.getString("subject"),
        row.getInteger("attempts"),
        row.getString("failure"),
        row.getOffsetDateTime("time").toInstant().toString(),
        row.getString("event"));
  }
}
