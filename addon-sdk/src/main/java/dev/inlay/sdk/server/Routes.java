package dev.inlay.sdk.server;

import dev.inlay.sdk.manifest.Declaration;
import dev.inlay.sdk.platform.Settings;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/** Serves the manifest, and sends callers elsewhere while the addon shuts down. */
@Singleton
final class Routes {
  private volatile boolean draining;

  /** Asks for the settings too, so that a wrong one stops the start and not the first call. */
  void install(@Observes Router router, Declaration declaration, Settings settings) {
    router.route().order(Integer.MIN_VALUE).handler(this::closeIfDraining);
    // JSON is YAML too, so one document has both names.
    for (String format : List.of("yaml", "json")) {
      router
          .get("/inlay." + format)
          .handler(
              call ->
                  call.response()
                      .putHeader(
                          HttpHeaders.CONTENT_TYPE, "application/" + format + "; charset=utf-8")
                      .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache")
                      .end(declaration.document()));
    }
  }

  void drain(@Observes ShutdownDelayInitiatedEvent event) {
    draining = true;
  }

  private void closeIfDraining(RoutingContext call) {
    if (draining && call.request().version() == HttpVersion.HTTP_1_1) {
      call.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
    }
    call.next();
  }
}
