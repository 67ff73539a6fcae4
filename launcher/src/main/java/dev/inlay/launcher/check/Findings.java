package dev.inlay.launcher.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What was found about one block, screen or manifest. */
final class Findings {
  /** From the mildest to the worst. */
  enum Level {
    OK,
    WARNING,
    NOT_CHECKED,
    ERROR;

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  record Finding(Level level, String what, String fix) {}

  private final List<Finding> all = new ArrayList<>();

  void error(String what, String fix) {
    all.add(new Finding(Level.ERROR, what, fix));
  }

  void warning(String what, String fix) {
    all.add(new Finding(Level.WARNING, what, fix));
  }

  void notChecked(String what, String fix) {
    all.add(new Finding(Level.NOT_CHECKED, what, fix));
  }

  List<Finding> all() {
    return all.stream().distinct().toList();
  }
}
