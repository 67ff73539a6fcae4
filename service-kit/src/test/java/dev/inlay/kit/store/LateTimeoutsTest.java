package dev.inlay.kit.store;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.log.LateTimeout;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LateTimeoutsTest {
  private final BlockingQueue<Throwable> logged = new LinkedBlockingQueue<>();
  private final Vertx vertx = Vertx.vertx().exceptionHandler(logged::add);

  @AfterEach
  void close() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }

  /** When the pool stops throwing this, the class under test can go. */
  @Test
  void thePoolsSecondFailure_isDropped_butNoOtherIs() throws Exception {
    Throwable late = thrownAfterARefusedQuery();
    assertThat(late).hasMessage("Result is already complete");
    logged.clear();

    new LateTimeouts().ignore(new StartupEvent(), vertx);
    vertx.exceptionHandler().handle(late);
    vertx.runOnContext(
        start -> {
          Promise<Void> twice = Promise.promise();
          twice.complete();
          twice.fail("again");
        });

    assertThat(logged.poll(30, SECONDS)).isNotSameAs(late).hasMessage(late.getMessage());
  }

  private Throwable thrownAfterARefusedQuery() throws Exception {
    try (Socket deaf = new Socket()) {
      deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      Pool pool =
          Pool.pool(
              vertx,
              new PgConnectOptions()
                  .setHost(deaf.getLocalAddress().getHostAddress())
                  .setPort(deaf.getLocalPort()),
              new PoolOptions().setConnectionTimeout(300).setConnectionTimeoutUnit(MILLISECONDS));
      // On a slow start the timer comes before the refusal, so it may take several.
      Throwable late = null;
      for (int tries = 0; late == null && tries < 30; tries++) {
        pool.query("select 1").execute();
        Throwable thrown = logged.poll(1, SECONDS);
        late = thrown != null && LateTimeout.is(thrown) ? thrown : null;
      }
      return late;
    }
  }
}
