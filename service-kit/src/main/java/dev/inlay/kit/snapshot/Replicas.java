package dev.inlay.kit.snapshot;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.kit.events.ChangeFeed;
import dev.inlay.kit.service.ServiceSettings;
import io.vertx.core.Vertx;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Makes replicas, keeps them current, and holds the service unready until each has loaded. */
@Singleton
@Readiness
@Default
public final class Replicas implements HealthCheck {
  private static final long RETRY_MS = 250;

  private final Vertx vertx;
  private final ChangeFeed feed;
  private final ServiceSettings settings;
  private final Map<String, Replica<?>> required = new ConcurrentHashMap<>();

  Replicas(Vertx vertx, ChangeFeed feed, ServiceSettings settings) {
    this.vertx = vertx;
    this.feed = feed;
    this.settings = settings;
  }

  /**
   * Starts following an owner.
   *
   * @param owner the {@link Change#source} of its events
   */
  public <T extends Snapshot> Replica<T> follow(
      String name, String owner, Replica.Source<T> source) {
    Replica<T> replica = followIfReachable(name, owner, source);
    required.put(name, replica);
    return replica;
  }

  /** The same, for an owner that the service can start, and serve, without. */
  public <T extends Snapshot> Replica<T> followIfReachable(
      String name, String owner, Replica.Source<T> source) {
    Replica<T> replica = poll(name, settings.reconcileEvery(), source);
    feed.listen(
        change -> {
          if (change.source().equals(owner) && change.data().revision() > replica.revision()) {
            replica.refresh();
          }
        },
        replica::refresh);
    return replica;
  }

  /** Starts reading an owner that sends no events, and that the service can start without. */
  public <T extends Snapshot> Replica<T> poll(
      String name, Duration every, Replica.Source<T> source) {
    Replica<T> replica = new Replica<>(name, source);
    reconcile(replica, every.toMillis());
    return replica;
  }

  private void reconcile(Replica<?> replica, long every) {
    replica
        .refresh()
        .onComplete(
            done ->
                vertx.setTimer(
                    replica.isFailing() ? RETRY_MS : every, timer -> reconcile(replica, every)));
  }

  /** An owner that goes away later doesn't make the service unready: it serves what it holds. */
  @Override
  public HealthCheckResponse call() {
    var response = HealthCheckResponse.named("snapshots");
    required.forEach((name, replica) -> response.withData(name, replica.revision()));
    return response.status(required.values().stream().allMatch(r -> r.current() != null)).build();
  }
}
