package dev.inlay.contracts.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.TextDecoder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Parses documents that people wrote. A syntax error is a {@link ProblemException} with status 422
 * that gives the line.
 */
public final class Documents {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_NODES = 500_000;
  private static final int MAX_CHARACTERS = 4 << 20;
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private int nodes;
  private long characters;

  private Documents() {}

  /** Parses JSON or YAML in any encoding that {@link TextDecoder} knows. */
  public static JsonNode parse(byte[] bytes) {
    return parse(TextDecoder.decode(bytes));
  }

  /** Parses JSON or YAML. An empty document is a null node. */
  public static JsonNode parse(String text) {
    if (!text.stripLeading().startsWith("{")) {
      return parseYaml(text);
    }
    try {
      return parseJson(text);
    } catch (ProblemException notJson) {
      try {
        return parseYaml(text);
      } catch (ProblemException notYamlEither) {
        throw notJson;
      }
    }
  }

  /** Parses JSON alone. */
  public static JsonNode parseJson(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      // Jackson's note on the source is about its own settings, and means nothing to an author.
      String cause = String.valueOf(e.getOriginalMessage()).replaceAll("Source: [^;]*; ", "");
      throw syntax(at == null ? 1 : at.getLineNr(), "JSON", cause);
    }
  }

  private static JsonNode parseYaml(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    options.setNestingDepthLimit(MAX_DEPTH);
    DumperOptions unused = new DumperOptions();
    Yaml yaml =
        new Yaml(
            new SafeConstructor(options),
            new Representer(unused),
            unused,
            options,
            new CoreSchema());
    try {
      return new Documents().toTree(yaml.load(text), 0);
    } catch (MarkedYAMLException e) {
      Mark at = e.getProblemMark();
      throw syntax(at == null ? 1 : at.getLine() + 1, "YAML", e.getProblem());
    } catch (YAMLException | IllegalArgumentException | ClassCastException e) {
      throw syntax(1, "YAML", e.getMessage());
    }
  }

  private JsonNode toTree(@Nullable Object value, int depth) {
    // Aliases let a small file describe a huge or endless tree.
    characters += value instanceof String text ? text.length() : 0;
    if (depth > MAX_DEPTH || ++nodes > MAX_NODES || characters > MAX_CHARACTERS) {
      throw syntax(1, "YAML", "its aliases expand too far");
    }
    JsonNodeFactory json = JsonNodeFactory.instance;
    if (value instanceof Map<?, ?> map) {
      ObjectNode object = json.objectNode();
      map.forEach((key, item) -> object.set(toKey(key, depth + 1), toTree(item, depth + 1)));
      return object;
    }
    if (value instanceof Collection<?> items) {
      ArrayNode array = json.arrayNode();
      items.forEach(item -> array.add(toTree(item, depth + 1)));
      return array;
    }
    if (value instanceof Boolean flag) {
      return json.booleanNode(flag);
    }
    if (value instanceof Integer number) {
      return json.numberNode(number);
    }
    if (value instanceof Long || value instanceof BigInteger) {
      return json.numberNode(new BigInteger(value.toString()));
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return json.numberNode(BigDecimal.valueOf(number));
    }
    return value == null ? json.nullNode() : json.textNode(value.toString());
  }

  private String toKey(@Nullable Object key, int depth) {
    JsonNode name = toTree(key, depth);
    if (name.isContainerNode()) {
      throw syntax(1, "YAML", "a key is a list or an object; put text with braces in quotes");
    }
    return name.asText();
  }

  private static ProblemException syntax(int line, String format, @Nullable String cause) {
    return new ProblemException(
        422, new Fault("line " + line, String.valueOf(cause), "valid " + format));
  }

  /** Types as in YAML 1.2, so that the language {@code no} and the date 2026-01-01 stay text. */
  private static final class CoreSchema extends Resolver {
    @Override
    protected void addImplicitResolvers() {
      addImplicitResolver(
          Tag.BOOL, Pattern.compile("^(?:true|True|TRUE|false|False|FALSE)$"), "tTfF");
      addImplicitResolver(Tag.INT, Pattern.compile("^-?(?:0|[1-9][0-9]*)$"), "-0123456789");
      addImplicitResolver(Tag.FLOAT, Pattern.compile("^-?[0-9]+\\.[0-9]+$"), "-0123456789");
      addImplicitResolver(Tag.MERGE, MERGE, "<");
      addImplicitResolver(Tag.NULL, NULL, "~nN\0");
      addImplicitResolver(Tag.NULL, EMPTY, null);
    }
  }
}
