package dev.inlay.admin.form;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of value is typed. What is typed is a list, since a control may have several fields
 * of one name.
 */
public interface Control {
  List<String> show(JsonNode value);

  /** Null leaves the value out. What makes no sense is passed on as text, for the API to refuse. */
  @Nullable JsonNode read(List<String> typed);

  /** Calls {@code identify} on the element that the label is for. */
  Node draw(String name, List<String> typed, java.util.function.UnaryOperator<Tag> identify);

  static String first(List<String> typed) {
    return typed.isEmpty() ? "" : typed.get(0);
  }
}
