package dev.inlay.admin.html;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The addon's wording in one language. */
public record Strings(Locale locale, Map<String, String> byKey) {
  /** {@code {1}}, or {@code {1|day|days}}. */
  private static final Pattern PLACE = Pattern.compile("\\{([1-9])(?:\\|([^|{}]*)\\|([^{}]*))?}");

  boolean has(String key) {
    return byKey.containsKey(key);
  }

  String format(String key, List<String> arguments) {
    return PLACE
        .matcher(byKey.getOrDefault(key, key))
        .replaceAll(place -> Matcher.quoteReplacement(fill(place, arguments)));
  }

  private static String fill(java.util.regex.MatchResult place, List<String> arguments) {
    int index = Integer.parseInt(place.group(1)) - 1;
    String argument = index < arguments.size() ? arguments.get(index) : "";
    if (place.group(2) == null) {
      return argument;
    }
    return place.group(argument.equals("1") ? 2 : 3);
  }
}
