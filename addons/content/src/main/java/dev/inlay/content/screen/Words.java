package dev.inlay.content.screen;

import dev.inlay.content.setup.Resources;
import dev.inlay.contracts.language.Message;
import dev.inlay.contracts.language.Phrasebook;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The text that no template renders, such as titles and flash messages, in one language.
 *
 * @param byKey the addon's strings as an app has them. Its own packs stand in for any that lacks
 * @param phrases Inlay's, for refusals
 */
record Words(String language, Map<String, String> byKey, Phrasebook phrases) {
  private static final Map<String, String> ENGLISH = pack("en");
  private static final Map<String, Map<String, String>> PACKS = Map.of("nl", pack("nl"));

  /** With nothing of an app's. In English, if the addon has no pack of the language. */
  static Words bundled(String language) {
    return new Words(language, Map.of(), Phrasebook.EMPTY);
  }

  /** What an argument holds is never read again. */
  String get(String key, Object... arguments) {
    Map<String, String> own = PACKS.getOrDefault(language.split("-", 2)[0], ENGLISH);
    return Message.format(
        byKey.getOrDefault(key, own.getOrDefault(key, key)),
        Stream.of(arguments).map(String::valueOf).toList());
  }

  static Map<String, String> pack(String language) {
    return Resources.text("/META-INF/resources/languages/" + language + ".ini")
        .lines()
        .filter(line -> !line.startsWith(";") && line.contains("="))
        .map(line -> line.split("=", 2))
        .collect(Collectors.toUnmodifiableMap(parts -> parts[0], parts -> parts[1]));
  }
}
