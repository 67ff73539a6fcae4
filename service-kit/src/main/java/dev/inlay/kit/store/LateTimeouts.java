package dev.inlay.kit.store;

import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps a harmless fault of Vert.x's SQL pool out of the log. When a query gets no connection, the
 * pool fails it but leaves its timer running, which later throws for failing it again: a stack
 * trace for each query and each health probe while PostgreSQL is down. See
 * https://github.com/eclipse-vertx/vertx-sql-client/issues/1706.
 */
@Singleton
final class LateTimeouts {
  private static final String POOL = "io.vertx.sqlclient.impl.pool.SqlConnectionPool";
  private static final String PROMISE = "io.vertx.core.Promise";

  LateTimeouts() {}

  void ignore(@Observes StartupEvent event, Vertx vertx) {
    Handler<Throwable> usual = vertx.exceptionHandler();
    if (usual != null) {
      vertx.exceptionHandler(
          failure -> {
            if (!isOne(failure)) {
              usual.handle(failure);
            }
          });
    }
  }

  static boolean isOne(Throwable failure) {
    return failure instanceof IllegalStateException
        && Arrays.stream(failure.getStackTrace())
            .limit(2)
            .map(StackTraceElement::getClassName)
            .toList()
            .equals(List.of(PROMISE, POOL));
  }
}
