package dev.inlay.gateway.page;

import dev.inlay.gateway.reply.RequestMetrics;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.kit.service.ServiceClient;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Tells the registry, for the dashboard, how many pages this gateway served. */
@Singleton
final class TrafficReports {
  private static final String PATH = "/internal/v1/traffic";
  private static final Duration EVERY = Duration.ofSeconds(5);

  /** Pages by how the cache took part, and those that were a 5xx. */
  record Traffic(long hits, long stale, long misses, long errors) {
    Traffic since(Traffic earlier) {
      return new Traffic(
          hits - earlier.hits,
          stale - earlier.stale,
          misses - earlier.misses,
          errors - earlier.errors);
    }
  }

  private final MeterRegistry metrics;
  private final ServiceClient registry;
  private Traffic reported = new Traffic(0, 0, 0, 0);

  TrafficReports(MeterRegistry metrics, Services services) {
    this.metrics = metrics;
    this.registry = services.registry().documents();
  }

  void start(@Observes StartupEvent event, Vertx vertx) {
    vertx.setPeriodic(EVERY.toMillis(), timer -> report());
  }

  private void report() {
    Timer errors = metrics.find(RequestMetrics.NAME).tags("route", "page", "status", "5xx").timer();
    Traffic total =
        new Traffic(
            count("hit"), count("stale"), count("miss"), errors == null ? 0 : errors.count());
    if (!total.equals(reported)) {
      registry.post(PATH, total.since(reported), Long.class, EVERY);
      reported = total;
    }
  }

  private long count(String result) {
    return (long) metrics.counter("inlay.cache.pages", "result", result).count();
  }
}
