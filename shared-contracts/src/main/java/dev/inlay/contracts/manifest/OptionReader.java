package dev.inlay.contracts.manifest;

import dev.inlay.contracts.json.Field;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the declaration of one option. */
final class OptionReader {
  private OptionReader() {}

  static Option read(Field field) {
    field.allowing(
        "type",
        "title",
        "description",
        "category",
        "group",
        "default",
        "min",
        "max",
        "pattern",
        "choices",
        "required",
        "needs");
    Option.Type type = field.get("type").oneOf(Option.Type.LINE);
    Field fallback = field.get("default");
    Option option =
        new Option(
            type,
            field.get("title").optionalText(),
            field.get("description").optionalText(),
            field.get("category").optionalText(),
            field.get("group").optionalText(),
            fallback.isPresent() ? fallback.node() : null,
            number(field.get("min")),
            number(field.get("max")),
            pattern(field.get("pattern")),
            field.get("choices").items().stream().map(Field::text).distinct().toList(),
            field.get("required").flag(false),
            field.get("needs").isPresent()
                ? field.get("needs").matching(Names.SLUG, Names.SLUG_EXPECTED)
                : null);
    if ((type == Option.Type.LIST) == option.choices().isEmpty()) {
      field.get("choices").fault("at least one for a list, and none for any other type");
    }
    if (option.min() != null && option.max() != null && option.max().compareTo(option.min()) < 0) {
      field.get("max").fault("no less than min, " + option.min());
    }
    if (fallback.isPresent() && type == Option.Type.SECRET) {
      fallback.faultUnquoted("no default for a secret, since editors can read the manifest");
    } else if (fallback.isPresent()) {
      option.check(fallback);
    }
    return option;
  }

  private static @Nullable BigDecimal number(Field field) {
    if (field.node().isNumber() && Double.isFinite(field.node().asDouble())) {
      return field.node().decimalValue();
    }
    if (field.isPresent()) {
      field.fault("a number");
    }
    return null;
  }

  private static @Nullable String pattern(Field field) {
    try {
      return field.isPresent() ? Pattern.compile(field.text()).pattern() : null;
    } catch (java.util.regex.PatternSyntaxException wrong) {
      field.fault("a regular expression (" + wrong.getDescription() + ")");
      return null;
    }
  }
}
