package dev.inlay.contracts.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Field;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Holds a value to its option's type and limits. */
record OptionRules(Option option) {
  private static final int MAX_LINE = 1_000;
  private static final int MAX_TEXT = 64_000;
  private static final Pattern COLOUR = Pattern.compile("#([0-9A-Fa-f]{3}){1,2}");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  void check(Field value) {
    JsonNode node = value.node();
    switch (option.type()) {
      case INTEGER ->
          checkNumber(value, node.isIntegralNumber() && node.canConvertToLong(), "a whole number");
      case FLOAT ->
          checkNumber(value, node.isNumber() && Double.isFinite(node.asDouble()), "a number");
      case TICK -> value.flag(false);
      case LINE, GROUP, SECRET -> checkText(value, true);
      case TEXT, COMCODE -> checkText(value, false);
      case TRANSLINE -> checkTranslations(value, true);
      case TRANSTEXT -> checkTranslations(value, false);
      case COLOUR -> value.matching(COLOUR, "a colour such as #1a73e8");
      case LIST -> {
        if (!node.isTextual() || !option.choices().contains(node.asText())) {
          value.fault("one of " + String.join(", ", option.choices()));
        }
      }
    }
  }

  private void checkNumber(Field value, boolean isOfType, String kind) {
    if (!isOfType || !isInRange(value.node().decimalValue())) {
      value.fault(kind + range());
    }
  }

  private void checkTranslations(Field value, boolean line) {
    if (!value.node().isObject()) {
      checkText(value, line);
      return;
    }
    value
        .entries()
        .forEach(
            (language, text) -> {
              if (!Names.LANGUAGE.matcher(language).matches()) {
                text.fault(Names.LANGUAGE_EXPECTED + " as its key");
              }
              checkText(text, line);
            });
  }

  private void checkText(Field value, boolean line) {
    String expected = expectedOfText(value.node(), line);
    if (expected != null && option.type() == Option.Type.SECRET) {
      value.faultUnquoted(expected);
    } else if (expected != null) {
      value.fault(expected);
    }
  }

  private @Nullable String expectedOfText(JsonNode node, boolean line) {
    String text = node.asText();
    int length = text.codePointCount(0, text.length());
    int limit = line ? MAX_LINE : MAX_TEXT;
    if (!node.isTextual() || text.indexOf('\0') >= 0) {
      return "text";
    }
    if (text.isEmpty()) {
      return option.required() ? "text that is not empty" : null;
    }
    if (length > limit || (line && CONTROL.matcher(text).find())) {
      return (line ? "one line of " : "") + "at most " + limit + " characters";
    }
    if (!isInRange(BigDecimal.valueOf(length))) {
      return "text of a length" + range();
    }
    return option.pattern() == null || text.matches(option.pattern())
        ? null
        : "text that matches " + option.pattern();
  }

  private boolean isInRange(BigDecimal number) {
    return (option.min() == null || number.compareTo(option.min()) >= 0)
        && (option.max() == null || number.compareTo(option.max()) <= 0);
  }

  private String range() {
    return (option.min() == null ? "" : " from " + option.min())
        + (option.max() == null ? "" : " up to " + option.max());
  }
}
