package dev.inlay.content.schema;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON trees, with numbers kept exactly as they were written. */
public final class Nodes {
  private static final ObjectMapper EXACT =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private Nodes() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** Parses what the database wrote, or what is known to be well-formed. */
  public static JsonNode parse(String json) {
    try {
      return EXACT.readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A copy of an object's keys, so that it can be changed while they are walked. */
  public static List<String> names(JsonNode object) {
    return object.propertyStream().map(Map.Entry::getKey).toList();
  }

  public static boolean isAbsent(JsonNode node) {
    return node.isNull() || node.isMissingNode();
  }

  /** A value as PostgreSQL reads it; null for none. */
  public static @Nullable String text(JsonNode node) {
    if (isAbsent(node)) {
      return null;
    }
    return node.isContainerNode() ? node.toString() : node.asText();
  }

  /** Whether two values are the same, however their numbers are typed. */
  public static boolean same(JsonNode one, JsonNode other) {
    if (one.isNumber() && other.isNumber()) {
      return one.decimalValue().compareTo(other.decimalValue()) == 0;
    }
    if (one.isObject() && other.isObject()) {
      return one.size() == other.size()
          && names(one).stream().allMatch(name -> same(one.path(name), other.path(name)));
    }
    return one.equals(other) || (isAbsent(one) && isAbsent(other));
  }
}
