package dev.inlay.contracts.manifest;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A typed parameter of a block or a screen.
 *
 * @param defaultValue as it would stand in a query
 * @param choices the values allowed, if its type is a choice
 */
public record Param(
    Type type,
    @JsonProperty("default") @Nullable String defaultValue,
    boolean required,
    List<String> choices,
    @Nullable String description) {
  private static final Pattern INTEGER = Pattern.compile("-?[0-9]{1,19}");

  /** What a parameter holds. */
  public enum Type {
    STRING,
    INTEGER,
    BOOLEAN,
    CHOICE;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The one spelling of a value that addons receive, or null if it is not of this type. */
  public @Nullable String normalize(String value) {
    return switch (type) {
      case STRING -> value;
      case INTEGER -> normalizeInteger(value);
      case CHOICE -> choices.contains(value) ? value : null;
      case BOOLEAN ->
          switch (value.toLowerCase(Locale.ROOT)) {
            case "", "true", "1", "on", "yes" -> "true";
            case "false", "0", "off", "no" -> "false";
            default -> null;
          };
    };
  }

  /** What {@link #normalize} accepts, as a phrase that follows "expected". */
  public String expected() {
    return switch (type) {
      case STRING -> "text";
      case INTEGER -> "a whole number";
      case BOOLEAN -> "true or false";
      case CHOICE -> "one of " + String.join(", ", choices);
    };
  }

  private static @Nullable String normalizeInteger(String value) {
    try {
      return INTEGER.matcher(value).matches() ? Long.toString(Long.parseLong(value)) : null;
    } catch (NumberFormatException tooLarge) {
      return null;
    }
  }
}
