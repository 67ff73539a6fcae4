package dev.inlay.pages.addon;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Option;
import dev.inlay.contracts.text.Percent;
import dev.inlay.kit.service.Hashes;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of one addon that are in force in one app and language.
 *
 * @param all with the secrets, and so for the addon alone
 * @param open without the secrets, for templates
 * @param header null if there are no options, or too many for a header
 * @param digest of the header's text, whether or not that is sent; empty if there are no options
 */
public record OptionValues(
    ObjectNode all, Map<String, Object> open, @Nullable String header, String digest) {
  public static final OptionValues NONE = new OptionValues(Json.tree(Map.of()), Map.of(), null, "");

  /** Servers commonly take 8 kB of headers, and the token and the session need their share. */
  private static final int MAX_HEADER = 4_096;

  /**
   * Works out the values.
   *
   * @param languages the wanted one, and then those that stand in for it
   * @param installed whether an addon is on in the app
   */
  static OptionValues of(
      Map<String, Option> declared,
      JsonNode stored,
      List<String> languages,
      Predicate<String> installed) {
    ObjectNode all = Json.tree(Map.of());
    Map<String, Object> open = new HashMap<>();
    new TreeMap<>(declared)
        .forEach(
            (name, option) -> {
              JsonNode value =
                  option.needs() == null || installed.test(option.needs())
                      ? option.inForce(stored.get(name))
                      : null;
              if (value != null) {
                JsonNode single =
                    option.type().isTranslated() ? translate(value, languages) : value;
                all.set(name, single);
                if (option.type() != Option.Type.SECRET) {
                  open.put(name, Json.read(single.toString(), Object.class));
                }
              }
            });
    String header = Percent.encode(all.toString());
    return new OptionValues(
        all,
        open,
        header.length() > MAX_HEADER ? null : header,
        HexFormat.of().formatHex(Hashes.sha256().digest(header.getBytes(UTF_8))));
  }

  private static JsonNode translate(JsonNode texts, List<String> languages) {
    if (!texts.isObject()) {
      return texts;
    }
    return Stream.concat(languages.stream().map(texts::path), texts.valueStream())
        .filter(text -> !text.asText().isEmpty())
        .findFirst()
        .orElse(com.fasterxml.jackson.databind.node.TextNode.valueOf(""));
  }
}
