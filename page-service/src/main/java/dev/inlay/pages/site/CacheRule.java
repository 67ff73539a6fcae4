package dev.inlay.pages.site;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.CachePolicy;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.contracts.manifest.Vary;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an app says of caching the pages at some paths, over what manifests say.
 *
 * @param path below the base path; {@code *} stands for anything, slashes too
 * @param ttl 0 forbids caching
 */
public record CacheRule(String path, int ttl, int stale, List<Vary> vary) {
  private static final int YEAR = 31_536_000;
  private static final Pattern PATH = Pattern.compile("[/*][^?#\\p{Cntrl}]{0,500}");

  static CacheRule read(Field rule) {
    rule.allowing("path", "ttl", "stale", "vary");
    if (!rule.get("ttl").isPresent()) {
      rule.get("ttl").fault("the seconds for which a page is fresh, or 0 to forbid caching");
    }
    return new CacheRule(
        rule.get("path").matching(PATH, "a path such as /site/news/*"),
        rule.get("ttl").integer(0, YEAR, 0),
        rule.get("stale").integer(0, YEAR, 0),
        rule.get("vary").items().stream().map(item -> item.oneOf(Vary.class)).distinct().toList());
  }

  /** Whether a decoded path is one of this rule's. {@code /a/*} takes {@code /a} too. */
  public boolean matches(String given) {
    return glob(given) || glob(given + "/");
  }

  private boolean glob(String text) {
    String[] pieces = path.split("\\*", -1);
    if (pieces.length == 1) {
      return text.equals(path) || text.equals(path + "/");
    }
    int at = text.startsWith(pieces[0]) ? pieces[0].length() : -1;
    for (int i = 1; at >= 0 && i < pieces.length - 1; i++) {
      int found = text.indexOf(pieces[i], at);
      at = found < 0 ? -1 : found + pieces[i].length();
    }
    String last = pieces[pieces.length - 1];
    return at >= 0 && text.length() - last.length() >= at && text.endsWith(last);
  }

  /** The policy of a screen under this rule; null if it must not be cached. */
  public @Nullable CachePolicy over(Screen screen) {
    CachePolicy own = screen.cache();
    // Cached, a screen would lose the session, or the member, that it was written to have.
    if (ttl == 0 || (own == null && (screen.session() || !screen.access().equals(Access.PUBLIC)))) {
      return null;
    }
    Stream<Vary> declared = own == null ? Stream.of(Vary.LANGUAGE) : own.vary().stream();
    return new CachePolicy(ttl, stale, Stream.concat(declared, vary.stream()).distinct().toList());
  }
}
