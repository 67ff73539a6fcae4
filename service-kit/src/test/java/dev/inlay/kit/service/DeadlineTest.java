package dev.inlay.kit.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  private final Vertx vertx = Vertx.vertx();
  private final List<String> rung = new CopyOnWriteArrayList<>();

  @AfterEach
  void close() {
    vertx.close();
  }

  private Deadline started(String name, long millis) {
    Deadline deadline = new Deadline(vertx, millis, () -> rung.add(name));
    deadline.restart();
    return deadline;
  }

  @Test
  void onlyARunningDeadlineRingsAndOnlyOnce() throws Exception {
    CompletableFuture<Void> later = new CompletableFuture<>();
    vertx.runOnContext(
        start -> {
          started("running", 1).restart();
          started("paused", 1).pause();
          Deadline stopped = started("stopped", 1);
          stopped.stop();
          stopped.restart();
          Deadline resumed = started("resumed", 1);
          resumed.pause();
          vertx.setTimer(
              20,
              timer -> {
                resumed.restart();
                vertx.setTimer(20, last -> later.complete(null));
              });
        });
    later.get(30, TimeUnit.SECONDS);
    assertThat(rung).containsExactly("running", "resumed");
  }

  @Test
  void aRestartGivesTheWholeTimeAgain() throws Exception {
    CompletableFuture<Long> waited = new CompletableFuture<>();
    AtomicLong restarted = new AtomicLong();
    vertx.runOnContext(
        start -> {
          Deadline deadline =
              new Deadline(vertx, 60, () -> waited.complete(System.nanoTime() - restarted.get()));
          deadline.restart();
          vertx.setTimer(
              20,
              timer -> {
                restarted.set(System.nanoTime());
                deadline.restart();
              });
        });
    assertThat(waited.get(30, TimeUnit.SECONDS)).isGreaterThanOrEqualTo(60_000_000);
  }
}
