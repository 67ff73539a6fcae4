package dev.inlay.launcher.stack;

import java.io.PrintStream;
import java.util.Locale;

/** Tells the user what is happening, one line at a time, with the seconds since the start. */
public final class Progress {
  private final long start = System.nanoTime();
  private final PrintStream out;

  public Progress(PrintStream out) {
    this.out = out;
  }

  void report(String subject, String news) {
    double seconds = (System.nanoTime() - start) / 1e9;
    out.println(String.format(Locale.ROOT, "%6.1f s  %-23s %s", seconds, subject, news));
  }
}
