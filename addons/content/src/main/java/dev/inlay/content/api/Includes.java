package dev.inlay.content.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Models;
import dev.inlay.content.row.Reads;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.schema.Column;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Adds to rows the rows that they refer to. */
final class Includes {
  private Includes() {}

  /**
   * The rows as JSON, with each relation that {@code include} names. One that is hidden is null.
   */
  static List<ObjectNode> render(Reads reads, Models models, Scope scope, List<Row> rows) {
    List<ObjectNode> rendered = rows.stream().map(Row::json).toList();
    List<Column> references =
        scope.columns().stream().filter(column -> models.targetOf(column) != null).toList();
    List<String> asked =
        scope.asked().all("include").stream()
            .flatMap(names -> Arrays.stream(names.split(",", -1)))
            .distinct()
            .toList();
    for (String name : asked) {
      Column column =
          references.stream()
              .filter(each -> each.relation().equals(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new ProblemException(
                          400,
                          new Fault(
                              "include",
                              name,
                              "a relation, of "
                                  + references.stream().map(Column::relation).toList())));
      requireNonNull(models.targetOf(column)).requireRead(scope.viewer());
      Map<String, Row> parents = reads.parents(models, scope.viewer(), column, rows);
      for (int i = 0; i < rows.size(); i++) {
        JsonNode key = rows.get(i).get(column.name());
        Row parent = key.isNull() ? null : parents.get(key.asText());
        rendered.get(i).set(name, parent == null ? null : parent.json());
      }
    }
    return rendered;
  }
}
