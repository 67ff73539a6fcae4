package dev.inlay.content.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Translations;
import dev.inlay.content.schema.Values;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks what a caller wants a row to hold. */
record Input(Batch batch, Model model, Viewer viewer) {

  /**
   * The row with the given values laid over it. Throws a 422 that names every wrong field.
   *
   * @param before null for a new row
   */
  ObjectNode read(@Nullable Row before, JsonNode given) {
    ObjectNode row = before == null ? defaults() : before.values().deepCopy();
    List<Fault> faults = new ArrayList<>();
    for (String field : Nodes.names(given)) {
      Column column = model.type().columns().get(field.equals("id") ? model.type().key() : field);
      JsonNode value = given.get(field);
      try {
        if (column == null) {
          throw new Values.Wrong(
              "no such column; the columns are "
                  + String.join(", ", model.type().columns().keySet()));
        }
        take(column, value, row, before == null);
      } catch (Values.Wrong wrong) {
        faults.add(new Fault(field, Nodes.text(value), wrong.expected()));
      }
    }
    for (Column column : model.type().columns().values()) {
      boolean touched = before == null || given.has(column.name());
      if (touched
          && !column.is(Column.Flag.READ_ONLY)
          && lacks(column, row.path(column.name()))
          && faults.stream().noneMatch(fault -> fault.field().equals(column.name()))) {
        faults.add(new Fault(column.name(), null, "a value"));
      }
    }
    if (!faults.isEmpty()) {
      throw new ProblemException(Problem.of(422, faults));
    }
    return row;
  }

  static boolean lacks(Column column, JsonNode value) {
    boolean blankKey = column.is(Column.Flag.KEY) && value.isTextual() && value.asText().isBlank();
    return blankKey
        || (column.is(Column.Flag.REQUIRED) && column.kind() != Kind.AUTO && Nodes.isAbsent(value));
  }

  private ObjectNode defaults() {
    ObjectNode row = Nodes.object();
    model.type().columns().values().forEach(column -> row.set(column.name(), column.fallback()));
    return row;
  }

  /**
   * What may not be set is let through unchanged, so that a row can be sent back as it was read.
   */
  private void take(Column column, JsonNode given, ObjectNode row, boolean isNew)
      throws Values.Wrong {
    JsonNode stored = row.path(column.name());
    JsonNode value =
        column.isFile()
            ? file(column, given, stored)
            : Values.read(column, given, viewer.language());
    if (column.storage() == Kind.Storage.TRANSLATED) {
      value = Translations.merge(stored, value);
    }
    if (Nodes.same(value, stored)) {
      return;
    }
    if (column.is(Column.Flag.READ_ONLY) || (column.is(Column.Flag.KEY) && !isNew)) {
      throw new Values.Wrong(
          isNew ? "no value: it is set for you" : "its present value, which can't be changed");
    }
    Model target = batch.models().targetOf(column);
    if (target != null && !value.isNull() && !batch.sees(target, viewer, value.asText())) {
      throw new Values.Wrong("the id of a row of " + target.id() + " that you may read");
    }
    row.set(column.name(), value);
  }

  private JsonNode file(Column column, JsonNode given, JsonNode stored) throws Values.Wrong {
    if (given.isNull()) {
      return given;
    }
    if (given.has("url") && given.path("name").equals(stored.path("name"))) {
      return stored;
    }
    JsonNode upload =
        FileRecords.pending(batch.sql(), model, column, viewer, given.path("upload").asText(""));
    if (upload == null) {
      throw new Values.Wrong("a file that you uploaded");
    }
    return upload;
  }
}
