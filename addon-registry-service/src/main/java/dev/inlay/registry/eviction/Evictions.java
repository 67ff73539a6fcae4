package dev.inlay.registry.eviction;

import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.kit.service.ServiceClient;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.reactive.mutiny.Mutiny.Session;

/** The purges that removals owe. */
@Singleton
public final class Evictions {
  private static final Duration DEADLINE = Duration.ofSeconds(2);
  private static final Duration SWEEP = Duration.ofSeconds(5);
  private static final int BATCH = 50;
  private static final QuietLog LOG = new QuietLog(Evictions.class);

  private final Vertx vertx;
  private final Store store;
  private final ServiceClient cache;
  private volatile Set<Long> seen = Set.of();
  private long timer = -1;

  Evictions(
      Vertx vertx,
      Store store,
      ServiceSecret secret,
      @ConfigProperty(name = "inlay.cache-service.url") URI cache) {
    this.vertx = vertx;
    this.store = store;
    this.cache = new ServiceClient(vertx, cache, secret);
  }

  void start(@Observes StartupEvent event) {
    timer = vertx.setPeriodic(SWEEP.toMillis(), id -> sweep());
  }

  void stop(@Observes ShutdownEvent event) {
    vertx.cancelTimer(timer);
  }

  /** Notes that this write, which removes the addon, owes a purge. */
  public static Uni<Void> owe(Write write, String name) {
    return write.session().persist(new EvictionRow(write.revision(), name));
  }

  /** Tries the purge that a revision owes. It never fails, since a sweep tries again. */
  public Future<Void> settle(long revision, String name) {
    return cache
        .post(Internal.PURGES, Purge.hard(List.of(Tags.addon(name))), Long.class, DEADLINE)
        .compose(logged -> store.detached(() -> store.write(write -> forget(write, revision))))
        .onFailure(failure -> LOG.warn("A removed addon's purge must wait: " + failure, name))
        .otherwiseEmpty()
        .mapEmpty();
  }

  private void sweep() {
    store
        .detached(() -> store.read(Evictions::owed))
        .onSuccess(this::settleOverdue)
        .onFailure(failure -> LOG.warn("Can't read the purges that are owed: " + failure, "sweep"));
  }

  /**
   * A row seen for the first time is left to its own request, so that its purge isn't made twice.
   */
  private void settleOverdue(List<EvictionRow> rows) {
    Set<Long> before = seen;
    seen = rows.stream().map(row -> row.revision).collect(Collectors.toSet());
    rows.stream()
        .filter(row -> before.contains(row.revision))
        .forEach(row -> settle(row.revision, row.name));
  }

  private static Uni<List<EvictionRow>> owed(Session session) {
    return session
        .createSelectionQuery("from EvictionRow order by revision", EvictionRow.class)
        .setMaxResults(BATCH)
        .getResultList();
  }

  private static Uni<Integer> forget(Write write, long revision) {
    return write
        .session()
        .createNativeQuery("delete from addon_eviction where revision = ?1")
        .setParameter(1, revision)
        .executeUpdate();
  }
}
