package dev.inlay.sessions.store;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.event.CloudEvent;
import dev.inlay.contracts.json.Json;
import java.time.Instant;
import java.util.Map;

/**
 * A sign-in or a sign-out, as {@code sessions.lua} notes it.
 *
 * @param time milliseconds since the epoch
 * @param member as JSON
 */
record Notice(String what, long time, String session, String app, String member) {
  /** The same notice gives the same event, so a subscriber can tell a repeat. */
  CloudEvent toEvent() {
    Member who = Json.read(member, Member.class);
    return new CloudEvent(
        CloudEvent.VERSION,
        session + "." + what,
        "/inlay/sessions",
        "dev.inlay.session." + what,
        who.id(),
        Instant.ofEpochMilli(time).toString(),
        null,
        Json.tree(Map.of("app", app, "user", who.id(), "name", who.name(), "session", session)));
  }
}
