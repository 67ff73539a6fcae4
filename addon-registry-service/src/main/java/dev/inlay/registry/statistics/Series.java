package dev.inlay.registry.statistics;

import dev.inlay.contracts.wire.CallCounts;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Adds counts by the minute into at most {@link #MAX_POINTS} steps that end with the present one.
 */
final class Series {
  private static final int MAX_POINTS = 60;

  private record Key(String addon, String version) {}

  private final int step;
  private final int points;
  private final long first;
  private final long[][] traffic;
  private final Map<Key, long[][]> calls =
      new TreeMap<>(Comparator.comparing(Key::addon).thenComparing(Key::version));

  Series(long now, int minutes) {
    step = (minutes + MAX_POINTS - 1) / MAX_POINTS;
    points = (minutes + step - 1) / step;
    first = now + 1 - (long) points * step;
    traffic = new long[points][4];
  }

  long first() {
    return first;
  }

  int step() {
    return step;
  }

  void add(long minute, Traffic pages) {
    addTo(traffic[index(minute)], pages.hits(), pages.stale(), pages.misses(), pages.errors());
  }

  void add(long minute, CallCounts.Count count) {
    long[][] sums =
        calls.computeIfAbsent(new Key(count.addon(), count.version()), key -> new long[points][3]);
    addTo(sums[index(minute)], count.calls(), count.errors(), count.millis());
  }

  Statistics statistics() {
    return new Statistics(
        step * 60,
        IntStream.range(0, points)
            .mapToObj(
                i ->
                    new Statistics.Pages(
                        time(i), traffic[i][0], traffic[i][1], traffic[i][2], traffic[i][3]))
            .toList(),
        calls.entrySet().stream().map(each -> version(each.getKey(), each.getValue())).toList());
  }

  private Statistics.Version version(Key key, long[][] sums) {
    long[] total = new long[3];
    List<Statistics.Point> series = new ArrayList<>();
    for (int i = 0; i < points; i++) {
      addTo(total, sums[i]);
      Health health = Health.of(sums[i][0], sums[i][1], sums[i][2]);
      series.add(new Statistics.Point(time(i), health.calls(), health.errors(), health.meanMs()));
    }
    Health all = Health.of(total[0], total[1], total[2]);
    return new Statistics.Version(
        key.addon(), key.version(), all.calls(), all.errors(), all.meanMs(), series);
  }

  /** Another replica's clock may be a little ahead. */
  private int index(long minute) {
    return (int) Math.min(points - 1, (minute - first) / step);
  }

  private String time(int index) {
    return Instant.ofEpochSecond(60 * (first + (long) index * step)).toString();
  }

  private static void addTo(long[] sums, long... values) {
    Arrays.setAll(sums, i -> sums[i] + values[i]);
  }
}
