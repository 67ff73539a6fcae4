package dev.inlay.contracts.language;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;

/**
 * Inlay's strings or one addon's, as an app has them in one language, overrides included.
 *
 * @param byKey by their names without the addon's
 */
public record AppStrings(Map<String, String> byKey, Phrasebook phrases) {
  public static final AppStrings NONE = new AppStrings(Map.of(), Phrasebook.EMPTY);

  /** The addon under whose name the API lists Inlay's own. */
  public static final String INLAY = "inlay";

  /** Reads the answer to {@code GET /apps/APP/strings?addon=NAME}. */
  public static AppStrings read(JsonNode listing) {
    Map<String, String> byKey = new HashMap<>();
    Map<String, String> english = new HashMap<>();
    for (JsonNode string : listing.path("items")) {
      String name = string.path("key").asText();
      String key = name.substring(name.indexOf(':') + 1);
      byKey.put(key, string.path("value").asText());
      if (string.hasNonNull("english")) {
        english.put(key, string.path("english").asText());
      }
    }
    return new AppStrings(byKey, Phrasebook.of(english).in(byKey::get));
  }
}
