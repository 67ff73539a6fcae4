package dev.inlay.admin.form;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One of some values, each with its label. The empty value stands for none. */
public record Choice(Map<String, Text> labels) implements Control {
  public static Choice of(List<String> values, Function<String, Text> label) {
    Map<String, Text> labels = new LinkedHashMap<>();
    values.forEach(value -> labels.put(value, label.apply(value)));
    return new Choice(labels);
  }

  public static Choice of(List<String> values) {
    return of(values, Text::text);
  }

  public static Choice constants(String... values) {
    return of(List.of(values), Text::constant);
  }

  public Choice orNone(Text label) {
    Map<String, Text> more = new LinkedHashMap<>(Map.of("", label));
    more.putAll(labels);
    return new Choice(more);
  }

  @Override
  public List<String> show(JsonNode value) {
    return Typed.LINE.show(value);
  }

  @Override
  public @Nullable JsonNode read(List<String> typed) {
    return Control.first(typed).isEmpty() ? null : Typed.EXACT.read(typed);
  }

  @Override
  public Node draw(String name, List<String> typed, UnaryOperator<Tag> identify) {
    String chosen = Control.first(typed);
    Map<String, Text> all = new LinkedHashMap<>(labels);
    if (!chosen.isEmpty()) {
      // A stored value that is no longer on offer must survive a save.
      all.putIfAbsent(chosen, text(chosen));
    }
    Tag select = tag("select").with("name", name);
    all.forEach(
        (value, label) ->
            select.add(
                tag("option", label).with("value", value).flag("selected", value.equals(chosen))));
    return identify.apply(select);
  }
}
