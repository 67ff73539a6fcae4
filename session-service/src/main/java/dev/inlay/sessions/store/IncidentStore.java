package dev.inlay.sessions.store;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.session.Incident;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.redis.Script;
import io.vertx.core.Future;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.Response;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The security log: a stream that keeps its newest lines. */
@Singleton
public final class IncidentStore {
  private static final List<String> KEYS = List.of("inlay:security-log");

  private final Script append;
  private final Script read;
  private final int length;

  IncidentStore(Redis redis, SessionSettings settings) {
    append = new Script(redis, IncidentStore.class, "log-append.lua");
    read = new Script(redis, IncidentStore.class, "log-read.lua");
    length = settings.logLength();
  }

  public Future<Integer> append(SessionCalls.Incidents incidents) {
    List<String> lines = incidents.lines().stream().map(Json::write).toList();
    return append.run(KEYS, length, Json.write(lines)).map(lines.size());
  }

  /** Newest first, from a cursor on, or from the newest. */
  public Future<Listing<Incident>> read(@Nullable String cursor, int count) {
    return read.run(KEYS, requireNonNullElse(cursor, "+"), count + 1)
        .map(lines -> page(lines, count));
  }

  private static Listing<Incident> page(Response lines, int count) {
    List<Incident> items =
        lines.stream()
            .limit(count)
            .map(line -> Json.read(line.get(1).get(1).toString(), Incident.class))
            .toList();
    return new Listing<>(items, lines.size() > count ? lines.get(count).get(0).toString() : null);
  }
}
