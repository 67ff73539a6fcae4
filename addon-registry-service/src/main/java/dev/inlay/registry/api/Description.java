package dev.inlay.registry.api;

import dev.inlay.kit.service.Routes;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Serves this service's part of the API's description. */
@Singleton
final class Description {
  Description() {}

  void install(@Observes Router router) {
    Routes.describe(
        router, Description.class, "events.yaml", "options.yaml", "rollouts.yaml", "schemas.yaml");
  }
}
