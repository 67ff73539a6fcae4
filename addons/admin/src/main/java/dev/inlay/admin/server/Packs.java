package dev.inlay.admin.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.html.Strings;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.language.AppStrings;
import dev.inlay.contracts.language.Phrasebook;
import dev.inlay.contracts.problem.ProblemException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * The wording for a visit. Inlay resolves it, with the site's overrides and its own fall-backs. The
 * English pack is read here too, so that a screen can still say that the API is away.
 */
final class Packs {
  private static final Duration DEADLINE = Duration.ofSeconds(5);

  private static final int MAX_STRINGS = 100_000;

  private record Key(String app, String language, String addon) {}

  private final Map<String, String> english = bundled("en");
  private final Cache<Key, AppStrings> resolved =
      Caffeine.newBuilder()
          .maximumWeight(MAX_STRINGS)
          .weigher((Key key, AppStrings strings) -> 10 + strings.byKey().size())
          .expireAfterWrite(Duration.ofSeconds(5))
          .build();

  /** Others' strings are fetched only if the page needs them, and once for a visit. */
  Strings of(Visit visit) {
    AppStrings own = of(visit, "admin");
    if (own.byKey().isEmpty()) {
      return new Strings(Locale.ENGLISH, english, addon -> Phrasebook.EMPTY);
    }
    Map<String, String> byKey = new HashMap<>(english);
    byKey.putAll(own.byKey());
    Map<String, Phrasebook> others = new HashMap<>();
    return new Strings(
        Locale.forLanguageTag(visit.language()),
        byKey,
        addon -> others.computeIfAbsent(addon, name -> of(visit, name).phrases()));
  }

  private AppStrings of(Visit visit, String addon) {
    Key key = new Key(visit.app(), visit.language(), addon);
    AppStrings strings = resolved.getIfPresent(key);
    if (strings == null) {
      Address list = visit.inApp("strings").with("language", key.language()).with("addon", addon);
      try {
        strings = AppStrings.read(visit.api().within(DEADLINE).get(list));
        resolved.put(key, strings);
      } catch (ProblemException away) {
        return AppStrings.NONE;
      }
    }
    return strings;
  }

  /** The addon's own packs keep to what a properties file and an ini file have in common. */
  static Map<String, String> bundled(String language) {
    String name = "/META-INF/resources/languages/" + language + ".ini";
    try (Reader reader =
        new InputStreamReader(requireNonNull(Packs.class.getResourceAsStream(name)), UTF_8)) {
      Properties pack = new Properties();
      pack.load(reader);
      pack.remove("[strings]");
      return pack.stringPropertyNames().stream()
          .collect(Collectors.toMap(key -> key, pack::getProperty));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
