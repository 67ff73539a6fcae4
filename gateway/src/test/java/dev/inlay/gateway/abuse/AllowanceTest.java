package dev.inlay.gateway.abuse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllowanceTest {
  private static final long SECOND = 1_000_000_000L;

  @Test
  void aMinutesWorth_mayComeAtOnce_andRefillsEvenly() {
    Allowance allowance = new Allowance(-5);
    assertThat(IntStream.range(0, 60).mapToLong(i -> allowance.take(0, 60))).containsOnly(0L);
    assertThat(allowance.take(0, 60)).isEqualTo(SECOND);
    assertThat(allowance.take(SECOND, 60)).isZero();
    assertThat(allowance.take(SECOND, 60)).isEqualTo(SECOND);
  }
}
