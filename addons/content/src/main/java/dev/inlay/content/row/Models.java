package dev.inlay.content.row;

import static java.util.Objects.requireNonNull;

import dev.inlay.content.schema.Column;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the types that are installed, by id. */
public record Models(Map<String, Model> byId) {

  /** A column of one type that refers to another. */
  public record Referrer(Model model, Column column) {
    public Column.OnDelete onDelete() {
      return requireNonNull(column.reference()).onDelete();
    }
  }

  /** Throws a 404 if there is none. */
  public Model named(String addon, String name) {
    Model model = byId.get(addon + "." + name);
    if (model == null) {
      throw new ProblemException(
          404, new Fault("object", addon + "/" + name, "an object of an installed addon's schema"));
    }
    return model;
  }

  /** What a column refers to; null if it is no reference, or its addon has been removed. */
  public @Nullable Model targetOf(Column column) {
    return column.reference() == null ? null : byId.get(column.reference().target());
  }

  public List<Referrer> referrersOf(Model target) {
    return byId.values().stream()
        .flatMap(
            model -> model.type().references().stream().map(column -> new Referrer(model, column)))
        .filter(
            referrer -> requireNonNull(referrer.column().reference()).target().equals(target.id()))
        .toList();
  }
}
