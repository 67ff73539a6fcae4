package dev.inlay.e2e.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The runs of one load. */
record Rounds(List<Load.Run> runs) {
  static final int COUNT = Bench.setting("ROUNDS", 3);
  static final int SECONDS = Bench.setting("SECONDS", 5);

  Rounds() {
    this(new ArrayList<>());
  }

  double median(ToDoubleFunction<Load.Run> figure) {
    return middle(runs.stream().mapToDouble(figure).toArray());
  }

  static double middle(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  double rate() {
    return median(Load.Run::rate);
  }

  /**
   * Cells of a table: the median rate with the least and the greatest, p50, p99, and CPU for a
   * page.
   */
  String cells() {
    DoubleSummaryStatistics rates = runs.stream().mapToDouble(Load.Run::rate).summaryStatistics();
    return String.format(
        Locale.ROOT,
        "%,.0f (%,.0f–%,.0f) | %.1f | %.1f | %.0f",
        rate(),
        rates.getMin(),
        rates.getMax(),
        median(Load.Run::p50) / 1_000,
        median(Load.Run::p99) / 1_000,
        median(Load.Run::cpuPerPage));
  }
}
