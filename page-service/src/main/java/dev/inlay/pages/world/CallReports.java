package dev.inlay.pages.world;

import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.addon.Registry;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Tells the registry, every second, how calls to addons went. Rollouts and the dashboard live on
 * this.
 */
@Singleton
final class CallReports {
  private static final long EVERY_MS = 1_000;

  CallReports() {}

  void start(@Observes StartupEvent event, Vertx vertx, World world, Registry registry) {
    vertx.setPeriodic(
        EVERY_MS,
        timer -> {
          Addons addons = world.addons();
          if (addons != null) {
            registry.report(addons);
          }
        });
  }
}
