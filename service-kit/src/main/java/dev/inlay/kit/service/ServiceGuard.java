package dev.inlay.kit.service;

import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.wire.Internal;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Refuses callers that are not services. Probes are on the management port, outside its reach. */
@Singleton
public final class ServiceGuard {
  /** The order for a route that runs straight after the guard, ahead of Quarkus's own handlers. */
  public static final int AFTER_GUARD = Integer.MIN_VALUE + 1;

  ServiceGuard() {}

  void install(@Observes Router router, ServiceSettings settings, ServiceSecret secret) {
    if (!settings.guarded()) {
      return;
    }
    router
        .route()
        .order(Integer.MIN_VALUE)
        .handler(
            call -> {
              if (secret.accepts(call.request().getHeader(Internal.SERVICE_TOKEN))) {
                call.next();
              } else {
                Problems.send(
                    call.response(),
                    Problem.of(401, "This service answers only Inlay's own services."));
              }
            });
  }
}
