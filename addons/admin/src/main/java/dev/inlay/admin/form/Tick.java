package dev.inlay.admin.form;

import static dev.inlay.admin.html.Tag.tag;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import java.util.List;
import java.util.function.UnaryOperator;

/** True or false. */
public record Tick() implements Control {
  @Override
  public List<String> show(JsonNode value) {
    return value.asBoolean() ? List.of("on") : List.of();
  }

  @Override
  public JsonNode read(List<String> typed) {
    return BooleanNode.valueOf(!typed.isEmpty());
  }

  @Override
  public Node draw(String name, List<String> typed, UnaryOperator<Tag> identify) {
    return identify.apply(
        tag("input").with("type", "checkbox").with("name", name).flag("checked", !typed.isEmpty()));
  }
}
