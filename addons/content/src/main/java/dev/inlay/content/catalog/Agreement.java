package dev.inlay.content.catalog;

import static java.util.Objects.requireNonNull;

import dev.inlay.content.row.Model;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.ContentType;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The rules that hold between types, and so between addons. */
final class Agreement {
  private Agreement() {}

  /**
   * Throws a 422 for what one addon's schema has wrong by itself, and a 409 for what it would break
   * or take from another.
   */
  static void check(Catalog catalog, String addon, Set<String> connections) {
    Map<String, ContentType> tables = new HashMap<>();
    Map<String, ContentType> modules = new HashMap<>();
    for (ContentType type : catalog.types().values()) {
      claim(
          tables,
          type.connection() + " " + type.table(),
          type,
          "the table " + type.table(),
          "tableName");
      if (!catalog.models().byId().containsKey(type.id())) {
        continue;
      }
      claim(
          modules,
          type.presentation().module(),
          type,
          "the module " + type.presentation().module(),
          "module");
      if (type.addon().equals(addon) && !connections.contains(type.connection())) {
        throw new ProblemException(
            422,
            new Fault(
                path(catalog, type, "connection"),
                type.connection(),
                "a configured connection: " + String.join(", ", connections)));
      }
      type.references().forEach(column -> checkReference(catalog, addon, type, column));
    }
  }

  private static void claim(
      Map<String, ContentType> taken, String name, ContentType type, String what, String key) {
    ContentType other = taken.putIfAbsent(name, type);
    if (other != null) {
      throw new ProblemException(
          409,
          "Both %s and %s would have %s. Give one of them another %s."
              .formatted(other.id(), type.id(), what, key));
    }
  }

  private static void checkReference(
      Catalog catalog, String addon, ContentType type, Column column) {
    String id = requireNonNull(column.reference()).target();
    Model target = catalog.models().byId().get(id);
    if (target == null && type.addon().equals(addon)) {
      throw new ProblemException(
          422,
          new Fault(
              path(catalog, type, "columns." + column.name()) + ".foreignClass",
              id,
              "an object that exists"));
    }
    if (target == null && id.startsWith(addon + ".")) {
      throw new ProblemException(
          409, "%s.%s refers to %s, which would be gone.".formatted(type.id(), column.name(), id));
    }
    if (target != null && !target.type().connection().equals(type.connection())) {
      throw new ProblemException(
          409,
          "%s.%s refers to %s, so both must use one connection."
              .formatted(type.id(), column.name(), id));
    }
  }

  private static String path(Catalog catalog, ContentType type, String part) {
    String origin =
        requireNonNull(catalog.schemas().get(type.addon())).origins().get(type.name() + "." + part);
    return ("override".equals(origin) ? "override" : "schema")
        + ".objects."
        + type.name()
        + "."
        + part;
  }
}
