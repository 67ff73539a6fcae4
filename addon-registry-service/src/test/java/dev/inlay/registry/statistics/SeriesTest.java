package dev.inlay.registry.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.wire.CallCounts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesTest {
  private static final long NOW = 10_000;

  @ParameterizedTest
  @ValueSource(ints = {1, 59, 60, 61, 359, 1_440})
  void atMostSixtyStepsCoverTheMinutesAndEndWithThePresentOne(int minutes) {
    Series series = new Series(NOW, minutes);
    series.add(NOW - minutes + 1, new Traffic(1, 0, 0, 0));
    series.add(NOW, new Traffic(0, 0, 0, 1));

    List<Statistics.Pages> points = series.statistics().traffic();
    assertThat(points).hasSizeLessThanOrEqualTo(60);
    assertThat(points.get(0).hits()).isOne();
    assertThat(points.get(points.size() - 1).errors()).isOne();
  }

  @Test
  void aVersionsMeanIsOverItsCalls() {
    Series series = new Series(NOW, 3);
    series.add(NOW - 2, new CallCounts.Count("a", "1.0.0", 1, 9, 0, 90));
    series.add(NOW, new CallCounts.Count("a", "1.0.0", 2, 1, 1, 110));

    Statistics.Version version = series.statistics().addons().get(0);
    assertThat(version.meanMs()).isEqualTo(20);
    assertThat(version.points()).extracting(Statistics.Point::calls).containsExactly(9L, 0L, 1L);
  }
}
