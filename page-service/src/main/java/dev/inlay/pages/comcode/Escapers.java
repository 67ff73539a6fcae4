package dev.inlay.pages.comcode;

import dev.inlay.contracts.text.Percent;

/**
 * The signs that may follow a symbol's name. All text is escaped for HTML once, when it is written,
 * so {@code *} has nothing to add.
 */
final class Escapers {
  private static final String CHANGING = ";#&.^~";

  private Escapers() {}

  static boolean changeNothing(String escapers) {
    return escapers.chars().noneMatch(sign -> CHANGING.indexOf(sign) >= 0);
  }

  static String apply(String escapers, String text) {
    String out =
        escapers.contains(";") || escapers.contains("#") ? text.replace("\\", "\\\\") : text;
    for (int sign : escapers.chars().distinct().toArray()) {
      out =
          switch (sign) {
            case ';' -> out.replace("'", "\\'");
            case '#' -> out.replace("\"", "\\\"");
            case '&', '.' -> Percent.encode(out);
            case '^' -> out.replace("\n", "\\n");
            case '~' -> out.replace("\n", "");
            default -> out;
          };
    }
    return out;
  }
}
