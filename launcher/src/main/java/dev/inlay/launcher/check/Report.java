package dev.inlay.launcher.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Prints findings as they come, and their sum at the end. */
final class Report {
  private static final int MAX_LINE = 500;

  private final Consumer<String> out;
  private final List<Findings.Level> levels = new ArrayList<>();

  Report(Consumer<String> out) {
    this.out = out;
  }

  void add(String subject, Findings findings) {
    if (findings.all().isEmpty()) {
      print(Findings.Level.OK, subject);
    }
    for (Findings.Finding finding : findings.all()) {
      print(finding.level(), subject + ": " + finding.what());
      line("", finding.fix());
    }
  }

  /** Returns whether there was no error. */
  boolean finish() {
    out.accept("");
    out.accept(
        Arrays.stream(Findings.Level.values())
            .map(level -> level.label() + ": " + levels.stream().filter(level::equals).count())
            .collect(Collectors.joining(", ")));
    return !levels.contains(Findings.Level.ERROR);
  }

  private void print(Findings.Level level, String text) {
    levels.add(level);
    line(level.label(), text);
  }

  /** The text quotes the addon, which must not steer the terminal. */
  private void line(String label, String text) {
    String shown = text.length() > MAX_LINE ? text.substring(0, MAX_LINE) + "…" : text;
    out.accept("%-12s %s".formatted(label, shown.replaceAll("\\p{Cc}", " ")));
  }
}
