package dev.inlay.sdk.call;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.text.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads language packs from the class path, as Inlay reads them for templates. */
public final class LanguagePacks {
  private static final int MAX_PACKS = 200;
  private static final Pattern PLACE =
      Pattern.compile("\\{([1-9][0-9]?)(?:\\|([^{}|]*+)\\|([^{}|]*+))?}");

  private final String folder;
  private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final Cache<String, Map<String, String>> packs =
      Caffeine.newBuilder().maximumSize(MAX_PACKS).build();

  /** The folder is under {@code META-INF/resources}, such as {@code languages/}. */
  public LanguagePacks(String folder) {
    this.folder = "META-INF/resources/" + folder;
  }

  /**
   * A string in a language ({@code nl-BE}, else {@code nl}), else in English, else its key. The
   * first argument fills {@code {1}}, and picks in {@code {1|vote|votes}}.
   */
  public String get(String language, String key, Object... arguments) {
    String text =
        Stream.of(language, language.replaceFirst("-.*", ""), "en")
            .filter(Names.LANGUAGE.asMatchPredicate())
            .map(name -> packs.get(name, this::load).get(key))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(key);
    return PLACE
        .matcher(text)
        .replaceAll(place -> Matcher.quoteReplacement(fill(place, arguments)));
  }

  /** The keys in one language's own pack, for a test that a translation is whole. */
  public Set<String> keys(String language) {
    return Set.copyOf(packs.get(language, this::load).keySet());
  }

  private static String fill(MatchResult place, Object[] arguments) {
    int index = Integer.parseInt(place.group(1)) - 1;
    if (index >= arguments.length) {
      return place.group();
    }
    String value = String.valueOf(arguments[index]);
    return place.group(2) == null ? value : place.group(value.equals("1") ? 2 : 3);
  }

  private Map<String, String> load(String language) {
    try (InputStream in = loader.getResourceAsStream(folder + language + ".ini")) {
      return in == null ? Map.of() : parse(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Map<String, String> parse(byte[] pack) {
    Map<String, String> strings = new HashMap<>();
    boolean inStrings = true;
    for (String line : TextDecoder.decode(pack).lines().map(String::strip).toList()) {
      int equals = line.indexOf('=');
      if (line.startsWith("[")) {
        inStrings = line.matches("(?i)\\[\\s*strings\\s*].*");
      } else if (inStrings && equals > 0 && !line.startsWith(";") && !line.startsWith("#")) {
        strings.put(
            line.substring(0, equals).strip(),
            line.substring(equals + 1)
                .strip()
                .replaceAll("(?<!\\\\)\\\\n", "\n")
                .replace("\\\\n", "\\n"));
      }
    }
    return strings;
  }
}
