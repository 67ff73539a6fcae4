package dev.inlay.admin.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Strings;
import dev.inlay.admin.screen.Visit;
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

  private record Key(String app, String language) {}

  private final Map<String, String> english = bundled("en");
  private final Cache<Key, Strings> resolved =
      Caffeine.newBuilder().maximumSize(100).expireAfterWrite(Duration.ofSeconds(5)).build();

  Strings of(Visit visit) {
    Key key = new Key(visit.app(), visit.language());
    Strings strings = resolved.getIfPresent(key);
    if (strings == null) {
      try {
        strings = fetch(visit);
        resolved.put(key, strings);
      } catch (ProblemException away) {
        return new Strings(Locale.ENGLISH, english);
      }
    }
    return strings;
  }

  private Strings fetch(Visit visit) {
    Map<String, String> byKey = new HashMap<>(english);
    Address own = visit.inApp("strings").with("language", visit.language()).with("addon", "admin");
    for (JsonNode string : visit.api().within(DEADLINE).get(own).path("items")) {
      byKey.put(Trees.text(string, "key").replaceFirst("^admin:", ""), Trees.text(string, "value"));
    }
    return new Strings(Locale.forLanguageTag(visit.language()), byKey);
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
