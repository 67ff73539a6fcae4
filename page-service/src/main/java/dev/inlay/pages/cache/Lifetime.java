package dev.inlay.pages.cache;

import dev.inlay.contracts.manifest.CachePolicy;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Seconds for which an answer is fresh, and further seconds for which it may stand in. */
record Lifetime(long ttl, long stale) {
  private static final Pattern DIRECTIVE =
      Pattern.compile("([a-z-]+)\\s*(?:=\\s*\"?([0-9]{1,10}))?");

  /** What the manifest grants, less what the answer's {@code Cache-Control} takes back. */
  static Lifetime of(CachePolicy policy, List<String> cacheControl) {
    long ttl = policy.ttl();
    long stale = policy.stale();
    Matcher directive = DIRECTIVE.matcher(String.join(",", cacheControl).toLowerCase(Locale.ROOT));
    while (directive.find()) {
      long seconds = directive.group(2) == null ? 0 : Long.parseLong(directive.group(2));
      switch (directive.group(1)) {
        case "no-store", "no-cache", "private" -> ttl = 0;
        case "max-age", "s-maxage" -> ttl = Math.min(ttl, seconds);
        case "must-revalidate", "proxy-revalidate" -> stale = 0;
        case "stale-while-revalidate", "stale-if-error" -> stale = Math.min(stale, seconds);
        default -> {}
      }
    }
    return new Lifetime(ttl, stale);
  }

  boolean forbids() {
    return ttl == 0;
  }
}
