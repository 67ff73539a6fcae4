package dev.inlay.sdk.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LateTimeoutsTest {
  /** The service kit's test of this name gets the failure from a real pool. */
  @Test
  void thePoolsSecondFailure_isDropped_butNoOtherIs() {
    Throwable other = new IllegalStateException("Result is already complete");
    Throwable late = new IllegalStateException("Result is already complete");
    late.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("io.vertx.core.Promise", "fail", null, 1),
          new StackTraceElement("io.vertx.sqlclient.impl.pool.SqlConnectionPool", "run", null, 1)
        });
    List<Throwable> logged = new ArrayList<>();
    Vertx vertx = Vertx.vertx().exceptionHandler(logged::add);
    try {
      new LateTimeouts().ignore(new StartupEvent(), vertx);
      List.of(late, other).forEach(vertx.exceptionHandler()::handle);
    } finally {
      vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    assertThat(logged).containsExactly(other);
  }
}
