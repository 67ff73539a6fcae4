package dev.inlay.cache.store;

import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.cache.PurgeLog;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.json.Json;
import dev.inlay.kit.redis.Script;
import io.vertx.core.Future;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.Response;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** The log of purges. */
@Singleton
public final class PurgeStore {
  private static final List<String> KEYS = List.of("{inlay:purges}:log", "{inlay:purges}:floor");
  private static final String EVERYTHING = Json.write(Purge.hard(List.of(Tags.EVERYTHING)));
  private static final int STRETCH = 500;

  private final Script append;
  private final Script read;
  private final int history;

  PurgeStore(Redis redis, CacheSettings settings) {
    append = new Script(redis, PurgeStore.class, "log.lua", "log-append.lua");
    read = new Script(redis, PurgeStore.class, "log.lua", "log-read.lua");
    history = settings.purgeHistory();
  }

  /** Logs a purge, and gives its number. */
  public Future<Long> append(Purge purge) {
    return append
        .run(KEYS, System.currentTimeMillis(), history, Json.write(purge))
        .map(Response::toLong);
  }

  /** The next stretch after a number. */
  public Future<PurgeLog> after(long known) {
    return read.run(KEYS, System.currentTimeMillis(), history, known, EVERYTHING, STRETCH)
        .map(PurgeStore::parse);
  }

  private static PurgeLog parse(Response reply) {
    List<PurgeLog.Entry> entries = new ArrayList<>();
    for (Response line : reply.get(2)) {
      String[] parts = line.toString().split(" ", 2);
      entries.add(new PurgeLog.Entry(Long.parseLong(parts[0]), Json.read(parts[1], Purge.class)));
    }
    long head = reply.get(1).toLong();
    long reached = entries.isEmpty() ? head : entries.get(entries.size() - 1).number();
    return new PurgeLog(reply.get(0).toLong(), reached, entries, reached < head);
  }
}
