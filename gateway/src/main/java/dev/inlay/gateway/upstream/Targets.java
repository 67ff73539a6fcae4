package dev.inlay.gateway.upstream;

import dev.inlay.contracts.problem.ProblemException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks and rewrites request targets before they go to a service. */
public final class Targets {
  private static final Pattern TRICK = Pattern.compile("(?i)/(\\.|%2e){1,2}(/|$)|%00");

  private static final Pattern SUSPECT =
      Pattern.compile("(?i)(\\.|%2e|%252e){2}(/|\\\\|;|%2f|%5c|$)|%00");

  private Targets() {}

  /** Whether a path looks like an attempt to leave a folder, in any spelling. */
  public static boolean isSuspect(String path) {
    return (path.contains("..") || path.indexOf('%') >= 0) && SUSPECT.matcher(path).find();
  }

  /** Browsers fold dot segments before they send a path, so one that arrives is no accident. */
  public static void check(String path) {
    if (!path.startsWith("/")
        || ((path.contains("/.") || path.indexOf('%') >= 0) && TRICK.matcher(path).find())) {
      throw new ProblemException(400, "The address has a '.' or '..' segment, or a NUL.");
    }
  }

  /** A path and a query, with all that browsers send raw, but a strict parser refuses, escaped. */
  public static String join(String path, @Nullable String query) {
    String target = query == null ? path : path + "?" + query;
    StringBuilder escaped = new StringBuilder(target.length());
    for (int i = 0; i < target.length(); i++) {
      char c = target.charAt(i);
      if (c == '%' ? startsEscape(target, i) : isLegal(c, i > path.length())) {
        escaped.append(c);
      } else {
        escaped.append('%').append(HexFormat.of().toHexDigits((byte) c));
      }
    }
    return escaped.toString();
  }

  private static boolean startsEscape(String target, int at) {
    return at + 2 < target.length()
        && HexFormat.isHexDigit(target.charAt(at + 1))
        && HexFormat.isHexDigit(target.charAt(at + 2));
  }

  private static boolean isLegal(char c, boolean inQuery) {
    return c > ' ' && c < 127 && (inQuery ? "\"#<>\\^`{|}" : "\"#<>\\^`{|}[]").indexOf(c) < 0;
  }
}
