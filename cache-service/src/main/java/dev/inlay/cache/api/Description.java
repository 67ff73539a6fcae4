package dev.inlay.cache.api;

import dev.inlay.kit.service.Routes;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** This service's part of the API's description. */
@Singleton
final class Description {
  void install(@Observes Router router) {
    Routes.describe(router, Description.class);
  }
}
