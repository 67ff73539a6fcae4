package dev.inlay.admin.html;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.contracts.language.AppStrings;
import dev.inlay.contracts.language.Phrasebook;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.text.Html;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Plain text, which may depend on the language. */
public interface Text extends Node {
  Text BLANK = text("");

  String in(Strings strings);

  @Override
  default void write(StringBuilder out, Strings strings) {
    out.append(Html.escape(in(strings)));
  }

  static Text text(String literal) {
    return strings -> literal;
  }

  /** A value from the API. A list is joined by commas. */
  static Text text(JsonNode value) {
    return text(value.isArray() ? String.join(", ", Trees.texts(value)) : Trees.text(value));
  }

  /**
   * A string of the language packs. An argument may be text, a JSON value or anything printable.
   */
  static Text say(String key, Object... arguments) {
    return strings ->
        strings.format(key, Stream.of(arguments).map(each -> of(each).in(strings)).toList());
  }

  /** What the API says in English, such as a warning or the reason for a failure. */
  static Text phrase(String english) {
    return strings -> english.isEmpty() ? "" : inlays(strings).say(english);
  }

  static Text phrase(JsonNode english) {
    return phrase(Trees.text(english));
  }

  static Text phrase(Problem problem) {
    return strings -> inlays(strings).say(problem);
  }

  /**
   * A title or a description from an addon's manifest. It is translated if it is a string of that
   * addon's English pack, or of Inlay's.
   */
  static Text declared(String addon, String english) {
    return strings ->
        english.isEmpty()
            ? ""
            : Stream.of(addon, AppStrings.INLAY)
                .map(owner -> strings.phrasebooks().apply(owner).exactly(english))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(english);
  }

  static Text declared(String addon, JsonNode english) {
    return declared(addon, Trees.text(english));
  }

  /** The packs' name for one of the API's constants; the constant itself if they have none. */
  static Text constant(String value) {
    String key = "ENUM_" + value.toUpperCase(Locale.ROOT).replace('-', '_');
    return strings -> strings.has(key) ? strings.format(key, List.of()) : value;
  }

  static Text language(String tag) {
    return strings -> Locale.forLanguageTag(tag).getDisplayName(strings.locale());
  }

  /** With at most one decimal. */
  static Text number(double value) {
    return strings -> {
      java.text.NumberFormat format = java.text.NumberFormat.getInstance(strings.locale());
      format.setMaximumFractionDigits(1);
      return format.format(value);
    };
  }

  private static Phrasebook inlays(Strings strings) {
    return strings.phrasebooks().apply(AppStrings.INLAY);
  }

  private static Text of(Object argument) {
    if (argument instanceof Text text) {
      return text;
    }
    return argument instanceof JsonNode value ? text(value) : text(argument.toString());
  }
}
