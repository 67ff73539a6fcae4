package dev.inlay.cache.store;

import dev.inlay.kit.redis.Script;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.redis.client.Redis;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Entries that expire, on shelves that are each bounded in bytes. */
@Singleton
public final class Shelves {
  private final Script get;
  private final Script put;
  private final Script delete;
  private final CacheSettings settings;

  Shelves(Redis redis, CacheSettings settings) {
    this.get = new Script(redis, Shelves.class, "shelf.lua", "shelf-get.lua");
    this.put = new Script(redis, Shelves.class, "shelf.lua", "shelf-put.lua");
    this.delete = new Script(redis, Shelves.class, "shelf.lua", "shelf-delete.lua");
    this.settings = settings;
  }

  public Shelf sections() {
    return new Shelf("sections", settings.sharedSize().asLongValue());
  }

  public Shelf itemsOf(String addon) {
    return new Shelf("items:" + addon, settings.itemsSize().asLongValue());
  }

  /** One namespace of keys. */
  public final class Shelf {
    private final String prefix;
    private final long capacity;

    private Shelf(String name, long capacity) {
      this.prefix = "{inlay:" + name + "}:";
      this.capacity = capacity;
    }

    public Future<Optional<Buffer>> get(String key) {
      return get.run(keys(key), System.currentTimeMillis())
          .map(reply -> reply == null ? Optional.empty() : Optional.of(reply.toBuffer()));
    }

    public Future<Void> put(String key, Buffer value, long lifetimeMs) {
      return put.run(keys(key), System.currentTimeMillis(), value, lifetimeMs, capacity).mapEmpty();
    }

    public Future<Void> delete(String key) {
      return delete.run(keys(key), System.currentTimeMillis()).mapEmpty();
    }

    private List<String> keys(String key) {
      return List.of(prefix + "entry:" + key, prefix + "sizes", prefix + "expiry", prefix + "use");
    }
  }
}
