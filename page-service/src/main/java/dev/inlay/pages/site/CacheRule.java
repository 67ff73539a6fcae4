package dev.inlay.pages.site;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.CachePolicy;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.contracts.manifest.Vary;
import dev.inlay.contracts.text.PathPattern;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an app says of caching the pages at some paths, over what manifests say.
 *
 * @param path a {@link PathPattern} below the base path
 * @param ttl 0 forbids caching
 */
public record CacheRule(String path, int ttl, int stale, List<Vary> vary) {
  private static final int YEAR = 31_536_000;

  static CacheRule read(Field rule) {
    rule.allowing("path", "ttl", "stale", "vary");
    if (!rule.get("ttl").isPresent()) {
      rule.get("ttl").fault("the seconds for which a page is fresh, or 0 to forbid caching");
    }
    return new CacheRule(
        PathPattern.read(rule.get("path")),
        rule.get("ttl").integer(0, YEAR, 0),
        rule.get("stale").integer(0, YEAR, 0),
        rule.get("vary").items().stream().map(item -> item.oneOf(Vary.class)).distinct().toList());
  }

  public boolean matches(String decodedPath) {
    return PathPattern.matches(path, decodedPath);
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
