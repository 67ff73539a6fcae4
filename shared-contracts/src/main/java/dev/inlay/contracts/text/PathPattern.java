package dev.inlay.contracts.text;

import dev.inlay.contracts.json.Field;
import java.util.regex.Pattern;

/**
 * A path in which {@code *} stands for anything, slashes too. {@code /a/*} also takes {@code /a}.
 */
public final class PathPattern {
  private static final Pattern SHAPE = Pattern.compile("[/*][^?#\\p{Cntrl}]{0,500}");

  private PathPattern() {}

  public static String read(Field field) {
    return field.matching(SHAPE, "a path such as /site/news/*");
  }

  /** Whether a decoded path fits a pattern. */
  public static boolean matches(String pattern, String path) {
    String[] pieces = pattern.split("\\*", -1);
    if (pieces.length == 1) {
      return path.equals(pattern) || path.equals(pattern + "/") || pattern.equals(path + "/");
    }
    return fits(pieces, path) || fits(pieces, path + "/");
  }

  private static boolean fits(String[] pieces, String text) {
    int at = text.startsWith(pieces[0]) ? pieces[0].length() : -1;
    for (int i = 1; at >= 0 && i < pieces.length - 1; i++) {
      int found = text.indexOf(pieces[i], at);
      at = found < 0 ? -1 : found + pieces[i].length();
    }
    String last = pieces[pieces.length - 1];
    return at >= 0 && text.length() - last.length() >= at && text.endsWith(last);
  }
}
