package dev.inlay.content.sql;

import dev.inlay.contracts.log.LateTimeout;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Keeps each {@link LateTimeout} of the SQL pool out of the log. */
@Singleton
final class LateTimeouts {
  LateTimeouts() {}

  void ignore(@Observes StartupEvent event, Vertx vertx) {
    Handler<Throwable> usual = vertx.exceptionHandler();
    if (usual != null) {
      vertx.exceptionHandler(LateTimeout.keptFrom(usual::handle)::accept);
    }
  }
}
