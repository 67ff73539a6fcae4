package dev.inlay.pages.language;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.wire.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Picks the strings that gateways need for the pages that they write themselves. */
public final class GatewayTexts {
  private static final Pattern NEEDED =
      Pattern.compile("GATEWAY_.*|ERROR_(REFERENCE|OURS|SESSIONS|400|403|429|500|502|503|504)");
  private static final Map<String, String> ENGLISH =
      BundledPacks.of(Languages.LAST).strings().entrySet().stream()
          .filter(string -> NEEDED.matcher(string.getKey()).matches())
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private GatewayTexts() {}

  /** For each of an app's languages in which any of them differs from the English original. */
  public static Map<String, Wording> of(Function<String, Pack> ofApp, List<String> languages) {
    Map<String, Wording> all = new HashMap<>();
    for (String language : languages) {
      Strings strings = Strings.own(ofApp, Languages.chain(language, languages.get(0)));
      Map<String, String> texts = new HashMap<>();
      ENGLISH.forEach((key, english) -> texts.put(english, requireNonNull(strings.find(key))));
      texts.entrySet().removeIf(text -> text.getKey().equals(text.getValue()));
      if (!texts.isEmpty()) {
        all.put(language, new Wording(language, Languages.direction(language), texts));
      }
    }
    return all;
  }
}
