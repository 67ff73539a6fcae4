package dev.inlay.kit.service;

import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.wire.Internal;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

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
    List<String> open = settings.unguardedPaths().orElse(List.of());
    router
        .route()
        .order(Integer.MIN_VALUE)
        .handler(
            call -> {
              if (secret.accepts(call.request().getHeader(Internal.SERVICE_TOKEN))
                  || isAmong(open, call.normalizedPath())) {
                call.next();
              } else {
                Problems.send(
                    call.response(),
                    Problem.of(401, "This service answers only Inlay's own services."));
              }
            });
  }

  private static boolean isAmong(List<String> open, String path) {
    return open.stream()
        .anyMatch(entry -> entry.endsWith("/") ? path.startsWith(entry) : path.equals(entry));
  }
}
