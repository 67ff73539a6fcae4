package dev.inlay.contracts.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the declaration of one parameter. */
final class ParamReader {
  private ParamReader() {}

  static Param read(Field param) {
    param.allowing("type", "default", "required", "choices", "description");
    Param.Type type = param.get("type").oneOf(Param.Type.STRING);
    List<String> choices = choices(param.get("choices"), type);
    boolean required = param.get("required").flag(false);
    String description = param.get("description").optionalText();
    Param bare = new Param(type, null, required, choices, description);
    return new Param(
        type, defaultValue(param.get("default"), bare), required, choices, description);
  }

  private static List<String> choices(Field field, Param.Type type) {
    if (type != Param.Type.CHOICE) {
      if (field.isPresent()) {
        field.fault("no choices, unless the type is choice");
      }
      return List.of();
    }
    if (field.node().isEmpty()) {
      field.fault("a list of at least one value");
    }
    return field.items().stream().map(ParamReader::word).distinct().toList();
  }

  private static @Nullable String defaultValue(Field field, Param param) {
    if (!field.isPresent()) {
      return null;
    }
    JsonNode node = field.node();
    String value =
        switch (param.type()) {
          case INTEGER -> node.isIntegralNumber() ? param.normalize(node.asText()) : null;
          case BOOLEAN -> node.isBoolean() ? node.asText() : null;
          case STRING, CHOICE -> param.normalize(word(field));
        };
    if (value == null) {
      boolean quoted = node.isTextual() && param.type() != Param.Type.CHOICE;
      field.fault(param.expected() + (quoted ? ", without quotes" : ""));
    }
    return value;
  }

  /** Text, or a value with only one spelling. A fraction has several: 1.10 would become 1.1. */
  private static String word(Field field) {
    JsonNode node = field.node();
    if (node.isFloatingPointNumber()) {
      field.fault("text; put this number in quotes");
    }
    return node.isIntegralNumber() || node.isBoolean() ? node.asText() : field.text();
  }
}
