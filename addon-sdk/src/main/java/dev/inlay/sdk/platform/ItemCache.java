package dev.inlay.sdk.platform;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.sdk.call.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The addon's own shelf in Inlay's shared cache. Values are stored as JSON. */
@Singleton
public final class ItemCache {
  private static final Logger LOG = Logger.getLogger(ItemCache.class);
  private static final String SINCE = "Cache-Since";

  /** A cache that is slower than this is not worth the wait. */
  private static final Duration DEADLINE = Duration.ofSeconds(1);

  private final Api api;

  ItemCache(Api api) {
    this.api = api;
  }

  public <T> Uni<Optional<T>> get(String key, Class<T> type) {
    return read(api, key)
        .map(
            reply ->
                reply.status() == 404
                    ? Optional.empty()
                    : Optional.of(Json.read(reply.body(), type)));
  }

  /** Keeps a value until its time is up or one of its tags is purged. */
  public Uni<Void> put(String key, Object value, Duration ttl, String... tags) {
    return write(api, key, value, ttl, List.of(tags), null);
  }

  public Uni<Void> delete(String key) {
    return api.call("DELETE", path(key), null).replaceWithVoid();
  }

  /**
   * The cached value, else a computed one, which is then kept. A purge that comes while it is being
   * computed takes it too. If the cache fails, the value is computed all the same.
   */
  public <T> Uni<T> getOrCompute(
      String key, Class<T> type, Duration ttl, List<String> tags, Supplier<Uni<T>> compute) {
    Api pinned = api.pinned();
    return read(pinned, key)
        .onItemOrFailure()
        .transformToUni(
            (reply, failure) -> {
              if (reply == null) {
                LOG.debugf("The item cache can't be read: %s", failure);
                return compute.get();
              }
              T cached = reply.status() == 404 ? null : readable(reply.body(), type);
              return cached != null
                  ? Uni.createFrom().item(cached)
                  : compute
                      .get()
                      .onItem()
                      .ifNotNull()
                      .call(
                          value ->
                              write(pinned, key, value, ttl, tags, reply.headers().get(SINCE))
                                  .onFailure()
                                  .invoke(
                                      refused -> LOG.debugf("An item was not kept: %s", refused))
                                  .onFailure()
                                  .recoverWithNull());
            });
  }

  /** Null for what another version of the addon stored in another shape. */
  private static <T> @Nullable T readable(String json, Class<T> type) {
    try {
      return Json.read(json, type);
    } catch (UncheckedIOException otherShape) {
      return null;
    }
  }

  private static Uni<Reply> read(Api api, String key) {
    return api.send(new Api.Request("GET", path(key), Map.of(), null, DEADLINE))
        .map(reply -> reply.status() == 404 ? reply : reply.accepted("GET " + path(key)));
  }

  private static Uni<Void> write(
      Api api, String key, Object value, Duration ttl, List<String> tags, @Nullable String since) {
    Map<String, String> headers = new HashMap<>();
    if (!tags.isEmpty()) {
      headers.put(
          InlayHeaders.SURROGATE_KEY,
          tags.stream().map(Page::spell).collect(Collectors.joining(" ")));
    }
    if (since != null) {
      headers.put(SINCE, since);
    }
    String target = path(key) + "?ttl=" + Math.max(1, ttl.toSeconds());
    return api.send(new Api.Request("PUT", target, headers, Json.write(value), DEADLINE))
        .map(reply -> reply.accepted("PUT " + target))
        .replaceWithVoid();
  }

  private static String path(String key) {
    return "/items/" + Percent.encode(key);
  }
}
