package dev.inlay.sdk.call;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.sdk.manifest.Declaration;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The addon's language packs, for the text that no template renders: titles, flash messages and
 * hooks' items. It has no plurals, and doesn't see the strings that a site has reworded.
 */
@Singleton
public final class Strings {
  private static final int MAX_PACKS = 200;
  private static final Pattern ARGUMENT = Pattern.compile("\\{([1-9])}");

  private final Visitor visitor;
  private final String folder;
  private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final Cache<String, Map<String, String>> packs =
      Caffeine.newBuilder().maximumSize(MAX_PACKS).build();

  Strings(Visitor visitor, Declaration declaration) {
    this.visitor = visitor;
    this.folder =
        "META-INF/resources/"
            + requireNonNullElse(declaration.manifest().languages(), "languages/");
  }

  /**
   * A string in the visitor's language ({@code nl-BE}, else {@code nl}), else in English, else its
   * key. The arguments fill {@code {1}}, {@code {2}} and so on.
   */
  public String get(String key, Object... arguments) {
    String language = visitor.language().filter(Names.LANGUAGE.asMatchPredicate()).orElse("en");
    String text =
        Stream.of(language, language.replaceFirst("-.*", ""), "en")
            .map(name -> packs.get(name, this::load).get(key))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(key);
    return ARGUMENT
        .matcher(text)
        .replaceAll(
            found -> {
              int index = Integer.parseInt(found.group(1)) - 1;
              return Matcher.quoteReplacement(
                  index < arguments.length ? String.valueOf(arguments[index]) : found.group());
            });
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
        inStrings = line.equalsIgnoreCase("[strings]");
      } else if (inStrings && equals > 0 && !line.startsWith(";") && !line.startsWith("#")) {
        strings.put(line.substring(0, equals).strip(), line.substring(equals + 1).strip());
      }
    }
    return strings;
  }
}
