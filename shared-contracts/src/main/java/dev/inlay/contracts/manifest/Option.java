package dev.inlay.contracts.manifest;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A setting of an addon, which each app gives its own value.
 *
 * @param min the least number, or the least length of text
 * @param max the greatest number, or the greatest length of text
 * @param pattern a regular expression that all of a text must match
 * @param required whether an empty text is refused
 * @param needs an addon without which the option is hidden
 */
public record Option(
    Type type,
    @Nullable String title,
    @Nullable String description,
    @Nullable String category,
    @Nullable String group,
    @JsonProperty("default") @Nullable JsonNode defaultValue,
    @Nullable BigDecimal min,
    @Nullable BigDecimal max,
    @Nullable String pattern,
    List<String> choices,
    boolean required,
    @Nullable String needs) {

  /** What an option holds. */
  public enum Type {
    INTEGER,
    FLOAT,
    /** True or false. */
    TICK,
    LINE,
    TEXT,
    /** A line, or an object of lines by language. */
    TRANSLINE,
    /** A text, or an object of texts by language. */
    TRANSTEXT,
    COMCODE,
    COLOUR,
    /** One of its choices. */
    LIST,
    /** A group's name. */
    GROUP,
    /** A line that only its addon is ever shown. */
    SECRET;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean isTranslated() {
      return this == TRANSLINE || this == TRANSTEXT;
    }
  }

  /** Jackson reads an absent tree as a null node. */
  public Option {
    defaultValue = defaultValue == null || defaultValue.isNull() ? null : defaultValue;
  }

  /** Notes a fault on a field whose value this option can't have. */
  public void check(Field value) {
    new OptionRules(this).check(value);
  }

  /**
   * The value in force: the stored one, unless an upgrade has made it wrong, else the default. Null
   * if there is neither.
   */
  public @Nullable JsonNode inForce(@Nullable JsonNode stored) {
    if (stored == null || stored.isNull()) {
      return defaultValue;
    }
    Field document = Field.root(Json.tree(Map.of("value", stored)));
    check(document.get("value"));
    return document.hasFaults() ? defaultValue : stored;
  }
}
