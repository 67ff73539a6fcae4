package dev.inlay.kit.purge;

import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.cache.PurgeLog;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.Deadline;
import dev.inlay.kit.service.ServiceClient;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.kit.snapshot.Replicas;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.Config;

/** Makes purges, and knows of everyone's, through the cache service. */
@Singleton
public final class Purges {
  /** What {@link #purgeEventually} gives while a purge has no number yet. */
  public static final long PENDING = Long.MAX_VALUE;

  private static final Duration DEADLINE = Duration.ofSeconds(3);

  /** How long a write waits for its purge, in the page service and again in the gateway. */
  private static final Duration PATIENCE = Duration.ofMillis(1_500);

  private static final long RETRY_MS = 500;

  private final Vertx vertx;
  private final ServiceClient cacheService;
  private final PurgeFollower follower;

  /** Tags that wait to be purged, each with the number of the request that last asked. */
  private final Map<String, Long> waiting = new HashMap<>();

  private long requests;

  Purges(Vertx vertx, ServiceSecret secret, Replicas replicas, Config config) {
    this.vertx = vertx;
    this.cacheService =
        new ServiceClient(vertx, config.getValue("inlay.cache-service.url", URI.class), secret);
    this.follower =
        new PurgeFollower(
            replicas,
            known ->
                cacheService
                    .get(Internal.PURGES + "?" + Internal.KNOWN_REVISION + "=" + known)
                    .map(json -> Json.read(json.orElseThrow(), PurgeLog.class)));
  }

  public PurgeTable table() {
    return follower.table();
  }

  public PurgeFollower follower() {
    return follower;
  }

  public ServiceClient cacheService() {
    return cacheService;
  }

  /** Logs a purge and gives its number, once this replica has applied it. */
  public Future<Long> purge(Purge purge) {
    return cacheService
        .post(Internal.PURGES, purge, Long.class, DEADLINE)
        .compose(number -> follower.catchUp(number).map(number));
  }

  /**
   * Purges tags, and never fails. If the cache service can't be told, this replica caches nothing
   * with those tags until it can, and the result is {@link #PENDING}.
   */
  public Future<Long> purgeEventually(Collection<String> tags) {
    Purge purge = Purge.hard(tags);
    Future<Long> logged =
        follower.isConnected()
            ? Deadline.within(PATIENCE, purgeAndSee(purge))
            : Future.failedFuture("The cache service is unreachable");
    return logged.otherwise(
        failure -> {
          postpone(purge.tags());
          return PENDING;
        });
  }

  private Future<Long> purgeAndSee(Purge purge) {
    return purge(purge)
        .compose(
            number ->
                table().head() >= number
                    ? Future.succeededFuture(number)
                    : Future.failedFuture("The purge can't be read back"));
  }

  private synchronized void postpone(List<String> tags) {
    if (waiting.isEmpty()) {
      vertx.setTimer(RETRY_MS, timer -> retry());
    }
    requests++;
    tags.forEach(tag -> waiting.put(tag, requests));
    if (waiting.size() > Tags.MAX_COUNT) {
      waiting.clear();
      waiting.put(Tags.EVERYTHING, requests);
    }
    table().suspend(waiting.keySet());
  }

  private synchronized void retry() {
    long covered = requests;
    purgeAndSee(Purge.hard(waiting.keySet()))
        .onComplete(result -> settle(result.succeeded() ? covered : 0));
  }

  private synchronized void settle(long covered) {
    if (waiting.values().removeIf(request -> request <= covered)) {
      table().suspend(waiting.keySet());
    }
    if (!waiting.isEmpty()) {
      vertx.setTimer(RETRY_MS, timer -> retry());
    }
  }
}
