package dev.inlay.registry.events;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaceTest {
  @Test
  void aSubscriberThatFailsEveryCall_getsOneRoundASecond_untilOneSucceeds() {
    Pace pace = new Pace(8);
    for (int i = 0; i < 16; i++) {
      assertThat(pace.free(0)).isEqualTo(8);
      pace.started(0);
      pace.ended(false);
    }
    assertThat(pace.free(999_000_000)).isZero();
    assertThat(pace.free(1_000_000_000)).isEqualTo(8);

    pace.started(1_000_000_000);
    pace.started(1_000_000_000);
    pace.ended(true);
    assertThat(pace.free(1_000_000_000)).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1000", "3, 0, 8000", "3, 1, 9600", "99, 0, 600000"})
  void thePauseAfterAFailure_doublesUpToTenMinutes(int failures, double chance, long millis) {
    assertThat(new Delivery(1, 1, 1, failures, null).pause(chance)).hasMillis(millis);
  }
}
