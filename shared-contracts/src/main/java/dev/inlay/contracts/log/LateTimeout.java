package dev.inlay.contracts.log;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A harmless fault of Vert.x's SQL pool. When a query gets no connection, the pool fails it but
 * leaves its timer running, which later throws for failing it again: a stack trace for each query
 * and each health probe while PostgreSQL is down. See
 * https://github.com/eclipse-vertx/vertx-sql-client/issues/1706.
 */
public final class LateTimeout {
  private static final String POOL = "io.vertx.sqlclient.impl.pool.SqlConnectionPool";
  private static final String PROMISE = "io.vertx.core.Promise";

  private LateTimeout() {}

  /** Passes every other failure on to the log. */
  public static Consumer<Throwable> keptFrom(Consumer<Throwable> log) {
    return failure -> {
      if (!is(failure)) {
        log.accept(failure);
      }
    };
  }

  public static boolean is(Throwable failure) {
    return failure instanceof IllegalStateException
        && Arrays.stream(failure.getStackTrace())
            .limit(2)
            .map(StackTraceElement::getClassName)
            .toList()
            .equals(List.of(PROMISE, POOL));
  }
}
