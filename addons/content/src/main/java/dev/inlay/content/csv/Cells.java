package dev.inlay.content.csv;

import java.util.regex.Pattern;

/** Keeps text from being run as a formula, in a way that an import undoes exactly. */
final class Cells {
  private static final Pattern RISKY = Pattern.compile("'*+(?:[\\t\\r\\n]|\\s*+[=+\\-@＝＋－＠])");

  private Cells() {}

  static String guard(String text) {
    return RISKY.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
