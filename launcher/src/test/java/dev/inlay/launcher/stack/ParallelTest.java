package dev.inlay.launcher.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void aFailureIsThrownOnlyOnceTheOtherTasksHaveEnded() {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch ended = new CountDownLatch(1);
    Parallel.Task<String, String> task =
        item -> {
          if (item.equals("bad")) {
            started.await();
            throw new IOException(item);
          }
          try {
            started.countDown();
            Thread.sleep(60_000);
            return item;
          } finally {
            ended.countDown();
          }
        };

    assertThatThrownBy(() -> Parallel.map(List.of("slow", "bad"), task)).hasMessage("bad");
    assertThat(ended.getCount()).isZero();
  }
}
