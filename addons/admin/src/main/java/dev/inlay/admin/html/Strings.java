package dev.inlay.admin.html;

import dev.inlay.contracts.language.Message;
import dev.inlay.contracts.language.Phrasebook;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * The wording of one visit.
 *
 * @param byKey the addon's own strings
 * @param phrasebooks those of Inlay and of other addons, by name, for the English that the API
 *     gives
 */
public record Strings(
    Locale locale, Map<String, String> byKey, Function<String, Phrasebook> phrasebooks) {
  boolean has(String key) {
    return byKey.containsKey(key);
  }

  String format(String key, List<String> arguments) {
    return Message.format(byKey.getOrDefault(key, key), arguments);
  }
}
