package dev.inlay.admin.editor;

import static dev.inlay.admin.html.Text.declared;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.muted;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Choice;
import dev.inlay.admin.form.Control;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Param;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A form built from a block's declared parameters. */
final class BlockForm {
  private static final String PREFIX = "_param-";

  private final String name;
  private final String addon;
  private final Map<String, Param> params = new LinkedHashMap<>();
  private final Map<String, String> values = new LinkedHashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final Form form;

  BlockForm(Visit visit, JsonNode block) {
    name = Trees.text(block, "name");
    addon = Trees.text(block, "addon");
    form =
        new Form(visit)
            .insert(
                muted(declared(addon, block.path("description")))
                    .onlyIf(block.hasNonNull("description")));
    block
        .path("params")
        .forEachEntry(
            (key, declared) -> params.put(key, Json.read(declared.toString(), Param.class)));
    params.forEach((key, param) -> take(key, param, visit.field(field(key))));
    form.row(
        params.entrySet().stream()
            .map(each -> input(each.getKey(), each.getValue()))
            .toArray(Input[]::new));
  }

  /** Empty while a value is wrong or missing. */
  Optional<String> snippet(String format) {
    return faults.isEmpty() ? Optional.of(Snippets.block(format, name, values)) : Optional.empty();
  }

  Node draw(boolean withFaults) {
    if (withFaults && !faults.isEmpty()) {
      form.refuse(Problem.of(422, faults));
    }
    return form.fields();
  }

  /** Each block has its own fields, so that none takes over what was typed for another. */
  private String field(String key) {
    return PREFIX + name + "-" + key;
  }

  private void take(String key, Param param, String typed) {
    String value = typed.isEmpty() ? null : param.normalize(typed);
    if (value != null) {
      values.put(key, value);
    } else if (!typed.isEmpty() || (param.required() && param.defaultValue() == null)) {
      faults.add(new Fault(field(key), typed, param.expected()));
    }
  }

  private Input input(String key, Param param) {
    Text unset =
        param.defaultValue() == null ? Text.BLANK : say("DEFAULT_IS", param.defaultValue());
    Control control =
        switch (param.type()) {
          case STRING, INTEGER -> Typed.LINE;
          case BOOLEAN -> Choice.constants("true", "false").orNone(unset);
          case CHOICE -> Choice.of(param.choices()).orNone(unset);
        };
    Text description = declared(addon, requireNonNullElse(param.description(), ""));
    Text label =
        param.required() && param.defaultValue() == null ? say("REQUIRED", key) : text(key);
    return Input.of(field(key), label, control)
        .hint(
            strings ->
                (description.in(strings)
                        + " "
                        + (control instanceof Typed ? unset.in(strings) : ""))
                    .strip());
  }
}
