package dev.inlay.e2e.bench;

import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs the parts that the command line names: peers, soak and growth. */
public final class Bench {
  private static final List<String> PARTS = List.of("peers", "soak", "growth");

  private Bench() {}

  public static void main(String[] arguments) throws Exception {
    List<String> parts = arguments.length == 0 ? PARTS : List.of(arguments);
    if (!PARTS.containsAll(parts)) {
      System.err.println("Expected any of " + PARTS + ", not " + parts);
      System.exit(2);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(Server::stopAll));
    // The servers' threads would keep a run that has failed alive.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              Logger.getGlobal().log(Level.SEVERE, "The benchmark failed", failure);
              System.exit(1);
            });
    Origin origin = new Origin();
    InlaySite inlay = new InlaySite(origin);
    if (parts.contains("peers")) {
      new Comparison(origin, inlay).run();
    }
    if (parts.contains("soak")) {
      new Soak(inlay).run();
    }
    // Last, since it needs warm JVMs and leaves a large site behind.
    if (parts.contains("growth")) {
      new Growth(origin, inlay).run();
    }
    System.exit(0);
  }

  /** A number that {@code BENCH_NAME} in the environment may change. */
  static int setting(String name, int usual) {
    String given = System.getenv("BENCH_" + name);
    return given == null ? usual : Integer.parseInt(given);
  }

  /** Whether {@code BENCH_NAME}, a list with commas, is absent or has this entry. */
  static boolean wants(String name, String entry) {
    String given = System.getenv("BENCH_" + name);
    return given == null
        || List.of(given.toLowerCase(Locale.ROOT).split(",", -1))
            .contains(entry.toLowerCase(Locale.ROOT));
  }
}
