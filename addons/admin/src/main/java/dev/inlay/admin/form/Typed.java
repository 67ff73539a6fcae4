package dev.inlay.admin.form;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.*;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.contracts.json.Documents;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A control with one box to type in.
 *
 * @param type that of an {@code input}, if it has no rows
 */
public record Typed(
    String type,
    int rows,
    Function<JsonNode, String> writer,
    Function<String, @Nullable JsonNode> reader)
    implements Control {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,30}(\\.[0-9]{1,30})?");

  /** Left out when blank. */
  public static final Typed LINE =
      new Typed(
          "text",
          0,
          Trees::text,
          typed -> typed.isBlank() ? null : TextNode.valueOf(typed.strip()));

  /** Kept as it is, even when blank. */
  public static final Typed EXACT = new Typed("text", 0, Trees::text, TextNode::valueOf);

  /** A line, since a colour picker can't be left empty. The script adds one beside it. */
  public static final Typed COLOUR = new Typed("colour", 0, Trees::text, LINE.reader);

  public static final Typed SECRET =
      new Typed(
          "password", 0, value -> "", typed -> typed.isEmpty() ? null : TextNode.valueOf(typed));

  /** The form must be multipart. The file itself is the visit's upload. */
  public static final Typed FILE = new Typed("file", 0, value -> "", typed -> null);

  public static final Typed NUMERIC = new Typed("number", 0, Trees::text, Typed::number);
  public static final Typed LINES = list(3, "\n", "\n");
  public static final Typed WORDS = list(0, ", ", ",");
  public static final Typed YAML =
      new Typed(
          "source", 16, Trees::yaml, typed -> typed.isBlank() ? null : Documents.parse(typed));

  public static Typed area(int rows) {
    return new Typed("text", rows, Trees::text, TextNode::valueOf);
  }

  /** An area for markup or code. */
  public static Typed source(int rows) {
    return new Typed("source", rows, Trees::text, TextNode::valueOf);
  }

  private static Typed list(int rows, String joiner, String separator) {
    return new Typed(
        "text",
        rows,
        value -> String.join(joiner, Trees.texts(value)),
        typed -> typed.isBlank() ? null : split(typed, separator));
  }

  static ArrayNode split(String typed, String separator) {
    return Trees.array(
        Stream.of(typed.split(separator, -1)).map(String::strip).filter(item -> !item.isEmpty()));
  }

  private static @Nullable JsonNode number(String typed) {
    return NUMBER.matcher(typed.strip()).matches()
        ? Documents.parseJson(new BigDecimal(typed.strip()).toPlainString())
        : LINE.reader.apply(typed);
  }

  @Override
  public List<String> show(JsonNode value) {
    return List.of(writer.apply(value));
  }

  @Override
  public @Nullable JsonNode read(List<String> typed) {
    return reader.apply(Control.first(typed));
  }

  @Override
  public Node draw(String name, List<String> typed, UnaryOperator<Tag> identify) {
    if (rows > 0) {
      return identify.apply(
          tag(
                  type.equals("source") ? "textarea.adm-source" : "textarea",
                  text(Control.first(typed)))
              .with("name", name)
              .with("rows", Integer.toString(rows)));
    }
    boolean secret = type.equals("password");
    return identify.apply(
        tag("input")
            .with("type", type.equals("colour") ? "text" : type)
            .flag("data-colour", type.equals("colour"))
            .with("name", name)
            .with("step", type.equals("number") ? "any" : null)
            .with("autocomplete", secret ? "new-password" : null)
            .with("value", secret || type.equals("file") ? null : Control.first(typed)));
  }
}
