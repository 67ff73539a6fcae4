package dev.inlay.registry.options;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Option;
import dev.inlay.registry.catalog.Addon;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One addon's options in one app.
 *
 * @param hidden those that need an addon that is absent, or off in this app
 * @param stored every value that was set, even of an option that the addon no longer declares
 */
public record Sheet(Map<String, Option> declared, Set<String> hidden, ObjectNode stored) {
  /**
   * What the API shows.
   *
   * @param values those that were set and are in force, but for secrets
   * @param secrets the names of those that are set
   * @param changed in the answer to a change, the names whose values it alters
   */
  public record View(
      ObjectNode values,
      List<String> secrets,
      Set<String> hidden,
      @Nullable List<String> changed) {}

  /** A canary's new options can be set before any visitor gets it. */
  static Sheet of(Addon addon, String app, Predicate<String> isOn) {
    Map<String, Option> declared = new LinkedHashMap<>();
    addon
        .releases()
        .forEach(release -> release.manifest().options().forEach(declared::putIfAbsent));
    Set<String> hidden = new TreeSet<>(declared.keySet());
    hidden.removeIf(
        name ->
            requireNonNull(declared.get(name)).needs() == null
                || isOn.test(requireNonNull(declared.get(name)).needs()));
    Addon.Values values = addon.options().get(app);
    return new Sheet(declared, hidden, values == null ? Json.tree(Map.of()) : values.byName());
  }

  public View view() {
    ObjectNode values = stored.objectNode();
    List<String> secrets = new ArrayList<>();
    declared.forEach(
        (name, option) -> {
          JsonNode value = stored.get(name);
          if (value == null || hidden.contains(name) || !value.equals(option.inForce(value))) {
            return;
          }
          if (option.type() == Option.Type.SECRET) {
            secrets.add(name);
          } else {
            values.set(name, value);
          }
        });
    return new View(values, secrets, hidden, null);
  }

  /** The same, as the answer to a change. */
  public View viewAfter(Sheet before) {
    View view = view();
    return new View(view.values(), view.secrets(), hidden, changedFrom(before));
  }

  /**
   * Without the values that {@link #view} shows. What can't be read can't be sent back, so it
   * stays.
   */
  public Sheet cleared() {
    ObjectNode kept = stored.deepCopy();
    view().values().fieldNames().forEachRemaining(kept::remove);
    return new Sheet(declared, hidden, kept);
  }

  /**
   * With a request's {@code values}, of which null means the default. Throws a 422 with every
   * fault.
   */
  public Sheet patched(Field request) {
    Field values = request.get("values");
    if (!values.node().isObject()) {
      values.faultUnquoted("an object of values by their options' names");
      request.check();
    }
    request
        .entries()
        .forEach(
            (key, field) -> {
              if (!Set.of("values", "secrets", "hidden", "changed").contains(key)) {
                field.faultUnquoted("no such key; options go under values");
              }
            });
    ObjectNode next = stored.deepCopy();
    values.node().fieldNames().forEachRemaining(name -> set(next, name, values.get(name)));
    request.check();
    return new Sheet(declared, hidden, next);
  }

  private void set(ObjectNode next, String name, Field value) {
    Option option = declared.get(name);
    if (option == null) {
      // It may be a secret under a misspelt name.
      value.faultUnquoted(
          declared.isEmpty()
              ? "nothing, since the addon has no options"
              : "one of the options " + String.join(", ", declared.keySet()));
    } else if (!value.isPresent()) {
      next.remove(name);
    } else if (hidden.contains(name)) {
      value.faultUnquoted(
          "no value while the addon " + option.needs() + " is absent from this app");
    } else {
      option.check(value);
      next.set(name, value.node());
    }
  }

  /** The options whose values differ from another sheet's. */
  List<String> changedFrom(Sheet before) {
    return declared.keySet().stream()
        .filter(name -> !stored.path(name).equals(before.stored.path(name)))
        .toList();
  }
}
