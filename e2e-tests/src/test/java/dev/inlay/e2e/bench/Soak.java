package dev.inlay.e2e.bench;

import java.io.IOException;
import java.util.Locale;

/**
 * Many connections for a long time, with the stack's memory after each minute. Any failed page ends
 * it.
 */
final class Soak {
  private static final int CONNECTIONS = 1_000;

  private final InlaySite inlay;

  Soak(InlaySite inlay) {
    this.inlay = inlay;
  }

  void run() throws IOException {
    Load load =
        Load.of(inlay.contender(), Layout.FORM.label(), Layout.FORM.blocks())
            .with(false, inlay.signIn(CONNECTIONS), CONNECTIONS);
    load.warmAndCheck(Bench.setting("SETTLE", 10));
    System.out.println(
        "\n| Minute | Pages a second | p99 ms | Errors | Memory MB |\n|--:|--:|--:|--:|--:|");
    for (int minute = 1; minute <= Bench.setting("MINUTES", 10); minute++) {
      Load.Run run = load.measure(60);
      System.out.printf(
          Locale.ROOT,
          "| %d | %,.0f | %.0f | %d | %,d |%n",
          minute,
          run.rate(),
          run.p99() / 1_000.0,
          run.errors(),
          Usage.megabytes(load.system().roots()));
    }
  }
}
