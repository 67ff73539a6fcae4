package dev.inlay.gateway.visitor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reduces a browser's headers to the few values that a page may depend on. */
public final class Preferences {
  private static final int MAX_HEADER = 256;

  private Preferences() {}

  /** The best of an app's languages for an {@code Accept-Language} header; else its first. */
  public static String language(@Nullable String accepted, List<String> offered) {
    String best = offered.get(0);
    if (accepted == null || offered.size() == 1) {
      return best;
    }
    double bestWeight = 0;
    for (String item :
        accepted.substring(0, Math.min(accepted.length(), MAX_HEADER)).split(",", -1)) {
      String match = closest(token(item), offered);
      if (match != null && weight(item) > bestWeight) {
        best = match;
        bestWeight = weight(item);
      }
    }
    return best;
  }

  public static boolean acceptsGzip(@Nullable String accepted) {
    if (accepted == null) {
      return false;
    }
    for (String item : accepted.split(",", -1)) {
      if (token(item).equalsIgnoreCase("gzip")) {
        return weight(item) > 0;
      }
    }
    return false;
  }

  /** One of {@code mobile}, {@code tablet} and {@code desktop}. */
  public static String device(@Nullable String userAgent) {
    if (userAgent == null) {
      return "desktop";
    }
    if (userAgent.contains("iPad") || userAgent.contains("Tablet")) {
      return "tablet";
    }
    if (userAgent.contains("Mobi") || userAgent.contains("iPhone")) {
      return "mobile";
    }
    return userAgent.contains("Android") ? "tablet" : "desktop";
  }

  private static @Nullable String closest(String wanted, List<String> offered) {
    return offered.stream()
        .filter(wanted::equalsIgnoreCase)
        .findFirst()
        .or(
            () ->
                offered.stream()
                    .filter(tag -> primary(tag).equalsIgnoreCase(primary(wanted)))
                    .findFirst())
        .orElse(null);
  }

  private static String primary(String tag) {
    return tag.indexOf('-') < 0 ? tag : tag.substring(0, tag.indexOf('-'));
  }

  private static String token(String item) {
    return (item.indexOf(';') < 0 ? item : item.substring(0, item.indexOf(';'))).strip();
  }

  private static double weight(String item) {
    int q = item.indexOf("q=");
    try {
      return q < 0 ? 1 : Double.parseDouble(item.substring(q + 2));
    } catch (NumberFormatException garbled) {
      return 0;
    }
  }
}
