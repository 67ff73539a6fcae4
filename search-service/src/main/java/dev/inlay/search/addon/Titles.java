package dev.inlay.search.addon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.search.text.Stemmer;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The results page's title. It travels in a header, which no template can fill. */
final class Titles {
  private static final int MAX_TYPED = 80;
  private static final Cache<String, String> WORDS = Caffeine.newBuilder().maximumSize(100).build();

  private Titles() {}

  static String of(SearchRules.App app, String language, String typed) {
    String word =
        app.titles().getOrDefault(language, WORDS.get(Stemmer.primary(language), Titles::read));
    int[] shown =
        typed
            .strip()
            .codePoints()
            .filter(c -> !Character.isISOControl(c))
            .limit(MAX_TYPED)
            .toArray();
    return shown.length == 0 ? word : word + ": " + new String(shown, 0, shown.length);
  }

  private static String read(String language) {
    try (InputStream pack =
        Titles.class.getResourceAsStream("/META-INF/resources/languages/" + language + ".ini")) {
      if (pack == null) {
        return read("en");
      }
      Properties strings = new Properties();
      strings.load(new InputStreamReader(pack, UTF_8));
      return requireNonNull(strings.getProperty("SEARCH"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
