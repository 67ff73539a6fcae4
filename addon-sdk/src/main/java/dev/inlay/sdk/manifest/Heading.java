package dev.inlay.sdk.manifest;

import static dev.inlay.contracts.manifest.Option.Type.FLOAT;
import static dev.inlay.contracts.manifest.Option.Type.INTEGER;
import static dev.inlay.contracts.manifest.Option.Type.TICK;
import static dev.inlay.sdk.manifest.Nodes.putText;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.sdk.Addon;
import dev.inlay.sdk.Option;
import java.math.BigDecimal;
import java.util.List;

/** Declares what {@link Addon} says. */
final class Heading {
  private Heading() {}

  static void declare(Addon addon, String projectVersion, String prefix, ObjectNode root) {
    root.put("protocol", Manifest.PROTOCOL)
        .put("name", addon.name())
        .put("version", addon.version().isEmpty() ? projectVersion : addon.version());
    putText(root, "description", addon.description());
    putText(root, "author", addon.author());
    putText(root, "organisation", addon.organisation());
    putText(root, "platform", addon.platform());
    putFolder(root, "assets", "", addon.assets());
    putFolder(root, "languages", "", addon.languages());
    putFolder(root, "api", prefix, addon.api());
    putRanges(root, "requires", addon.requires());
    putRanges(root, "optional", addon.optional());
    putRanges(root, "conflicts", addon.conflicts());
    for (Option option : addon.options()) {
      describe(option, Nodes.entry(root, "options", option.name()));
    }
    for (Addon.Privilege privilege : addon.privileges()) {
      ObjectNode entry = Nodes.entry(root, "privileges", privilege.name());
      putText(entry, "description", privilege.description());
      Nodes.putAccess(entry, privilege.access());
    }
    for (Addon.HookPoint point : addon.hookPoints()) {
      putText(
          Nodes.entry(root, "hookPoints", point.name()).put("timeoutMs", point.timeoutMs()),
          "description",
          point.description());
    }
    for (Addon.SearchType type : addon.searchTypes()) {
      putText(Nodes.entry(root, "searchTypes", type.name()), "title", type.title());
    }
  }

  private static void putFolder(ObjectNode root, String key, String prefix, String folder) {
    if (!folder.isEmpty()) {
      root.put(key, Route.relative(prefix + "/" + folder).replaceFirst("/?$", "/"));
    }
  }

  private static void putRanges(ObjectNode root, String key, Addon.Dependency[] others) {
    for (Addon.Dependency other : others) {
      root.withObjectProperty(key).put(other.name(), other.range());
    }
  }

  private static void describe(Option option, ObjectNode entry) {
    entry.put("type", option.type().label());
    putText(entry, "title", option.title());
    putText(entry, "description", option.description());
    putText(entry, "category", option.category());
    putText(entry, "group", option.group());
    putText(entry, "default", option.defaultValue());
    if (entry.has("default") && List.of(INTEGER, FLOAT, TICK).contains(option.type())) {
      entry.set("default", Nodes.literal(option.defaultValue()));
    }
    putBound(entry, "min", option.min());
    putBound(entry, "max", option.max());
    putText(entry, "pattern", option.pattern());
    Nodes.putList(entry, "choices", List.of(option.choices()));
    entry.put("required", option.required());
    putText(entry, "needs", option.needs());
  }

  private static void putBound(ObjectNode entry, String key, double bound) {
    if (Double.isFinite(bound)) {
      entry.set(key, Nodes.literal(BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString()));
    }
  }
}
