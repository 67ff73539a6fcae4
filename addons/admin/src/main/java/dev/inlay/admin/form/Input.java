package dev.inlay.admin.form;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.phrase;
import static dev.inlay.admin.html.Text.say;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.text.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A labelled control.
 *
 * @param name the path of its value in the document, with dots
 */
public record Input(String name, Text label, Control control, @Nullable Text help, boolean needed) {
  public static Input of(String name, Text label, Control control) {
    return new Input(name, label, control, null, false);
  }

  public static Input line(String name, Text label) {
    return of(name, label, Typed.LINE);
  }

  public static Input number(String name, Text label) {
    return of(name, label, Typed.NUMERIC);
  }

  public static Input tick(String name, Text label) {
    return of(name, label, new Tick());
  }

  public Input hint(@Nullable Text hint) {
    return new Input(name, label, control, hint, needed);
  }

  public Input required() {
    return new Input(name, label, control, help, true);
  }

  String id() {
    return "f-" + name;
  }

  List<String> show(JsonNode document) {
    return control.show(document.at(pointer()));
  }

  void readInto(ObjectNode document, Query typed) {
    JsonNode value = control.read(typed.all(name));
    ObjectNode parent = document.withObject(pointer().head());
    String key = pointer().last().getMatchingProperty();
    if (value == null) {
      parent.remove(key);
    } else {
      parent.set(key, value);
    }
  }

  boolean owns(Fault fault) {
    String field = fault.field();
    return field.equals(name) || field.startsWith(name + ".") || field.startsWith(name + "[");
  }

  Node draw(Query typed, List<Fault> faults) {
    List<Fault> own = faults.stream().filter(this::owns).toList();
    String described =
        ((help == null ? "" : id() + "-hint ") + (own.isEmpty() ? "" : id() + "-error")).strip();
    Node field =
        control.draw(
            name,
            typed.all(name),
            element ->
                element
                    .with("id", id())
                    .flag("required", needed)
                    .with("aria-invalid", own.isEmpty() ? null : "true")
                    .with("aria-describedby", described.isEmpty() ? null : described));
    Tag caption = tag("label", label).with("for", id());
    return (control instanceof Tick
            ? tag("div.adm-field.adm-tick", field, caption)
            : tag("div.adm-field", caption, field))
        .add(
            help == null ? Node.NONE : tag("p.adm-hint", help).with("id", id() + "-hint"),
            tag("p.adm-error", own.stream().map(Input::explain))
                .with("id", id() + "-error")
                .onlyIf(!own.isEmpty()));
  }

  static Node explain(Fault fault) {
    return tag(
        "span",
        fault.value() == null || fault.value().isEmpty()
            ? say("FAULT_MISSING", phrase(fault.expected()))
            : say("FAULT_WRONG", phrase(fault.expected()), fault.value()));
  }

  private JsonPointer pointer() {
    JsonPointer pointer = JsonPointer.empty();
    for (String key : name.split("\\.", -1)) {
      pointer = pointer.appendProperty(key);
    }
    return pointer;
  }
}
