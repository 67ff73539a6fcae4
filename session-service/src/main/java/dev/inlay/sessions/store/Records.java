package dev.inlay.sessions.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.session.Session;
import io.vertx.redis.client.Response;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a session's hash, as {@code sessions.lua} lays it out. */
final class Records {
  private Records() {}

  /** The fields in a list of names and values; empty if there is no such record. */
  static Map<String, String> fields(Response flat) {
    Map<String, String> fields = new HashMap<>();
    for (int i = 0; i + 1 < flat.size(); i += 2) {
      fields.put(flat.get(i).toString(), flat.get(i + 1).toString());
    }
    return fields;
  }

  static Session session(Map<String, String> fields, boolean superseded) {
    Map<String, ObjectNode> values = new TreeMap<>();
    // Sticky values come second, and so win over lasting ones.
    for (String kind : List.of("v:", "s:")) {
      fields.forEach(
          (name, json) -> {
            if (name.startsWith(kind)) {
              String[] parts = name.split(":", 3);
              values
                  .computeIfAbsent(parts[1], addon -> Json.tree(Map.of()))
                  .set(parts[2], Json.read(json, JsonNode.class));
            }
          });
    }
    return new Session(
        requireNonNull(fields.get("record")),
        member(fields),
        number(fields, "signedInAt"),
        number(fields, "ends"),
        fields.getOrDefault("fingerprint", ""),
        values,
        fields.keySet().stream().anyMatch(name -> name.equals("flashes") || name.startsWith("s:")),
        superseded,
        fields.containsKey("renewAt") && number(fields, "renewAt") <= System.currentTimeMillis());
  }

  static SessionStore.Summary summary(Map<String, String> fields) {
    Member member = member(fields);
    return new SessionStore.Summary(
        requireNonNull(fields.get("record")),
        fields.getOrDefault("app", ""),
        member == null ? null : member.id(),
        member == null ? null : member.name(),
        Instant.ofEpochMilli(number(fields, "began")).toString(),
        Instant.ofEpochMilli(number(fields, "seen")).toString(),
        fields.getOrDefault("address", ""),
        fields.getOrDefault("agent", ""));
  }

  private static @Nullable Member member(Map<String, String> fields) {
    String json = fields.get("member");
    return json == null ? null : Json.read(json, Member.class);
  }

  private static long number(Map<String, String> fields, String name) {
    return Long.parseLong(fields.getOrDefault(name, "0"));
  }
}
