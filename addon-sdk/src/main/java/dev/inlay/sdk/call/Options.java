package dev.inlay.sdk.call;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The addon's options as they are in force for the call's app and language. A webhook and a
 * lifecycle callback are for no app, and see the defaults.
 *
 * <p>Each reader throws {@link IllegalArgumentException} for an option that has no value, or one of
 * another type.
 */
@Singleton
public final class Options {
  private final Supplier<JsonNode> values;

  @jakarta.inject.Inject
  Options(Call call) {
    this(() -> call.facts().options());
  }

  private Options(Supplier<JsonNode> values) {
    this.values = values;
  }

  /** Fixed values, by name. */
  public static Options of(JsonNode values) {
    return new Options(() -> values);
  }

  /** False if it has no default and was not set, or if the addon that it needs is absent. */
  public boolean has(String name) {
    return values.get().hasNonNull(name);
  }

  public String text(String name) {
    return value(name, JsonNode::isTextual, "text").asText();
  }

  public long integer(String name) {
    return value(name, JsonNode::isIntegralNumber, "a whole number").asLong();
  }

  public double decimal(String name) {
    return value(name, JsonNode::isNumber, "a number").asDouble();
  }

  public boolean tick(String name) {
    return value(name, JsonNode::isBoolean, "true or false").asBoolean();
  }

  private JsonNode value(String name, Predicate<JsonNode> fits, String expected) {
    JsonNode value = values.get().path(name);
    if (!fits.test(value)) {
      // The value stays out of the message, since it may be a secret.
      throw new IllegalArgumentException(
          "The option "
              + name
              + (has(name)
                  ? " is not " + expected
                  : " has no value; declare it with a default, or ask has() first")
              + ".");
    }
    return value;
  }
}
