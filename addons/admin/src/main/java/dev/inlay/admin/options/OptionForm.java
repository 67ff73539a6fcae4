package dev.inlay.admin.options;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Choice;
import dev.inlay.admin.form.Control;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Tick;
import dev.inlay.admin.form.Translated;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Option;
import dev.inlay.contracts.problem.ProblemException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The form of one addon's options, by category and then by group. */
final class OptionForm {
  private static final String BASE = "_base";
  private static final String FORGET = "_forget";

  private final Visit visit;
  private final Map<String, Option> options = new LinkedHashMap<>();
  private final List<String> secretsSet;
  private final List<String> languages;
  private final ObjectNode shown = Trees.object();
  private final String version;
  private final Form form;

  OptionForm(Visit visit, JsonNode declared, JsonNode stored, List<String> languages) {
    this.visit = visit;
    this.languages = languages;
    secretsSet = Trees.texts(stored.path("secrets"));
    List<String> hidden = Trees.texts(stored.path("hidden"));
    declared
        .propertyStream()
        .filter(each -> !hidden.contains(each.getKey()))
        .forEach(
            each ->
                options.put(each.getKey(), Json.read(each.getValue().toString(), Option.class)));
    ObjectNode values = Trees.object();
    options.forEach(
        (key, option) -> {
          JsonNode value = option.inForce(stored.path("values").get(key));
          if (value != null) {
            shown.set(key, value);
            values.set(
                key,
                option.type().isTranslated()
                    ? new Translated(key, languages).spread(shown).get(key)
                    : value);
          }
        });
    version = Integer.toHexString(shown.hashCode());
    form = new Form(visit, values).faultsUnder("values.").keep(BASE, version);
    by(List.copyOf(options.keySet()), Option::category).forEach(this::category);
  }

  Form form() {
    return form;
  }

  /** The values to patch for what was typed. Null puts an option back to its default. */
  JsonNode changes(ObjectNode values) {
    if (!visit.field(BASE).equals(version)) {
      throw new ProblemException(412, "The options have changed since they were opened.");
    }
    ObjectNode changes = Trees.object();
    options.forEach(
        (key, option) -> {
          if (option.type().isTranslated()) {
            new Translated(key, languages).gather(values);
          }
          JsonNode value = values.path(key);
          if (values.path(FORGET).path(key).asBoolean()) {
            changes.putNull(key);
          } else if (!isSame(value, shown.path(key))) {
            boolean usual =
                value.isMissingNode()
                    || (option.defaultValue() != null && isSame(value, option.defaultValue()));
            changes.set(key, usual ? null : value);
          }
        });
    return changes;
  }

  /** A form can't tell an absent value from an empty text or an empty box. */
  private static boolean isSame(JsonNode typed, JsonNode other) {
    if (typed.isNumber() && other.isNumber()) {
      return typed.decimalValue().compareTo(other.decimalValue()) == 0;
    }
    return typed.equals(other)
        || (other.isMissingNode()
            && (typed.equals(BooleanNode.FALSE) || Trees.text(typed).isEmpty()));
  }

  private void category(String category, List<String> keys) {
    form.insert(tag("h2", named(category)).onlyIf(!category.isEmpty()));
    by(keys, Option::group)
        .forEach(
            (group, members) -> {
              List<Input> inputs = members.stream().flatMap(key -> inputs(key).stream()).toList();
              if (group.isEmpty()) {
                form.add(inputs.toArray(Input[]::new));
              } else {
                form.section(named(group), inputs);
              }
            });
  }

  /** In the order of the manifest, after those that have no heading. */
  private Map<String, List<String>> by(
      List<String> keys, Function<Option, @Nullable String> heading) {
    Map<String, List<String>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
    keys.forEach(
        key ->
            groups
                .computeIfAbsent(
                    requireNonNullElse(heading.apply(requireNonNull(options.get(key))), ""),
                    any -> new ArrayList<>())
                .add(key));
    return groups;
  }

  private List<Input> inputs(String key) {
    Option option = requireNonNull(options.get(key));
    Text label = option.title() == null ? text(key) : named(option.title());
    Text hint = option.description() == null ? null : named(option.description());
    if (option.type().isTranslated()) {
      return new Translated(key, languages)
          .inputs(label, control(option)).stream().map(input -> input.hint(hint)).toList();
    }
    Input input = Input.of(key, label, control(option)).hint(hint);
    return secretsSet.contains(key)
        ? List.of(
            input.hint(say("SECRET_SET")),
            Input.tick(FORGET + "." + key, say("FORGET_SECRET", label)))
        : List.of(input);
  }

  private Text named(String inManifest) {
    return Text.declared(visit.param("addon"), inManifest);
  }

  private static Control control(Option option) {
    return switch (option.type()) {
      case INTEGER, FLOAT -> Typed.NUMERIC;
      case TICK -> new Tick();
      case LINE, TRANSLINE, GROUP -> Typed.EXACT;
      case TEXT, TRANSTEXT -> Typed.area(4);
      case COMCODE -> Typed.source(6);
      case COLOUR -> Typed.COLOUR;
      case LIST ->
          option.defaultValue() == null
              ? Choice.of(option.choices()).orNone(say("NONE"))
              : Choice.of(option.choices());
      case SECRET -> Typed.SECRET;
    };
  }
}
