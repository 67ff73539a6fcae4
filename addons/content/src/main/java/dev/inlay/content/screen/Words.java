package dev.inlay.content.screen;

import dev.inlay.content.setup.Resources;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The addon's packs, for the text that no template renders, such as titles and flash messages. */
final class Words {
  private static final Pattern PLACE = Pattern.compile("\\{([1-9])}");
  private static final Map<String, Map<String, String>> PACKS =
      Map.of("en", pack("en"), "nl", pack("nl"));

  private Words() {}

  /**
   * In English, if there is no pack of the language. What an argument holds is never read again.
   */
  static String get(String language, String key, Object... arguments) {
    Map<String, String> pack =
        PACKS.getOrDefault(language.split("-", 2)[0], PACKS.getOrDefault("en", Map.of()));
    return PLACE
        .matcher(pack.getOrDefault(key, key))
        .replaceAll(
            place ->
                Matcher.quoteReplacement(
                    String.valueOf(arguments[Integer.parseInt(place.group(1)) - 1])));
  }

  static Map<String, String> pack(String language) {
    return Resources.text("/META-INF/resources/languages/" + language + ".ini")
        .lines()
        .filter(line -> !line.startsWith(";") && line.contains("="))
        .map(line -> line.split("=", 2))
        .collect(Collectors.toUnmodifiableMap(parts -> parts[0], parts -> parts[1]));
  }
}
