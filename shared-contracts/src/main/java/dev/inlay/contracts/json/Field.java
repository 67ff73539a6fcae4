package dev.inlay.contracts.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document. Each reader returns a usable value even when the document is wrong, and
 * notes a fault, so one pass finds them all; {@link #check} then throws them together. A field set
 * to null counts as absent.
 */
public final class Field {
  private static final int MAX_FAULTS = 200;

  private final JsonNode node;
  private final String path;
  private final List<Fault> faults;

  private Field(JsonNode node, String path, List<Fault> faults) {
    this.node = node;
    this.path = path;
    this.faults = faults;
  }

  /** The top of a document, which must be an object. */
  public static Field root(JsonNode document) {
    Field root = new Field(document, "", new ArrayList<>());
    if (!document.isObject()) {
      root.fault("an object");
      root.check();
    }
    return root;
  }

  public Field get(String name) {
    return new Field(node.path(name), path.isEmpty() ? name : path + "." + name, faults);
  }

  public JsonNode node() {
    return node;
  }

  public String path() {
    return path;
  }

  public boolean isPresent() {
    return !node.isMissingNode() && !node.isNull();
  }

  /** Notes that this field is not what it should be. Only its first fault is kept. */
  public void fault(String expected) {
    note(
        () -> !isPresent() ? null : node.isContainerNode() ? node.toString() : node.asText(),
        expected);
  }

  /** The same for a secret, whose value the fault leaves out. */
  public void faultUnquoted(String expected) {
    note(() -> "(secret)", expected);
  }

  private void note(Supplier<@Nullable String> value, String expected) {
    String name = path.isEmpty() ? "document" : path;
    if (faults.size() < MAX_FAULTS && faults.stream().noneMatch(f -> f.field().equals(name))) {
      faults.add(new Fault(name, value.get(), expected));
    }
  }

  /** Whether a fault was noted anywhere in the document. */
  public boolean hasFaults() {
    return !faults.isEmpty();
  }

  /** Throws a 422 with every fault noted anywhere in the document, if there is one. */
  public void check() {
    if (!faults.isEmpty()) {
      throw new ProblemException(Problem.of(422, faults));
    }
  }

  /** Requires an object, if present, with only these keys and any that start with {@code x-}. */
  public Field allowing(String... keys) {
    List<String> known = List.of(keys);
    entries()
        .forEach(
            (key, field) -> {
              if (!known.contains(key) && !key.startsWith("x-")) {
                field.fault("no such key; the keys here are " + String.join(", ", known));
              }
            });
    return this;
  }

  /** The members of an object in their order; none if absent. */
  public Map<String, Field> entries() {
    Map<String, Field> entries = new LinkedHashMap<>();
    if (isPresent() && !node.isObject()) {
      fault("an object");
    }
    node.fieldNames().forEachRemaining(name -> entries.put(name, get(name)));
    return entries;
  }

  /** The items of a list; none if absent. */
  public List<Field> items() {
    List<Field> items = new ArrayList<>();
    if (isPresent() && !node.isArray()) {
      fault("a list");
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      items.add(
          new Field(
              node.has(i) ? node.get(i) : MissingNode.getInstance(), path + "[" + i + "]", faults));
    }
    return items;
  }

  /** Required text. */
  public String text() {
    if (!node.isTextual()) {
      fault("text");
      return "";
    }
    // PostgreSQL can't store this character, and no page has a use for it.
    if (node.asText().indexOf('\0') >= 0) {
      fault("text without a NUL character");
    }
    return node.asText();
  }

  public String text(String fallback) {
    return isPresent() ? text() : fallback;
  }

  public @Nullable String optionalText() {
    return isPresent() ? text() : null;
  }

  /** Required text of a given shape. */
  public String matching(Pattern shape, String expected) {
    if (!node.isTextual() || !shape.matcher(node.asText()).matches()) {
      fault(expected);
      return "";
    }
    return node.asText();
  }

  public int integer(int min, int max, int fallback) {
    if (!isPresent()) {
      return fallback;
    }
    if (!node.isIntegralNumber()
        || !node.canConvertToInt()
        || node.asInt() < min
        || node.asInt() > max) {
      fault(
          "a whole number from "
              + min
              + " to "
              + max
              + (node.isTextual() ? ", without quotes" : ""));
      return fallback;
    }
    return node.asInt();
  }

  public boolean flag(boolean fallback) {
    if (isPresent() && !node.isBoolean()) {
      fault("true or false");
    }
    return node.isBoolean() ? node.asBoolean() : fallback;
  }

  /** A required constant, written in lower case. */
  public <E extends Enum<E>> E oneOf(Class<E> type) {
    List<String> names = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      String name = constant.name().toLowerCase(Locale.ROOT);
      if (node.isTextual() && node.asText().equals(name)) {
        return constant;
      }
      names.add(name);
    }
    fault("one of " + String.join(", ", names));
    return type.getEnumConstants()[0];
  }

  public <E extends Enum<E>> E oneOf(E fallback) {
    return isPresent() ? oneOf(fallback.getDeclaringClass()) : fallback;
  }
}
