package dev.inlay.content.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.inlay.content.migration.Table;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.sql.Sql;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import io.vertx.pgclient.PgException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The statements that write rows. Values travel as JSON, which the table's own type reads. */
final class Storing {
  private static final String UNIQUE_VIOLATION = "23505";
  private static final String FOREIGN_KEY_VIOLATION = "23503";

  private Storing() {}

  /** Inserts new rows of one type in one statement. */
  static void insert(Sql sql, List<Write> writes) {
    ContentType type = writes.get(0).model().type();
    String table = Statement.name(type.table());
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    writes.forEach(write -> rows.add(write.row()));
    String names =
        type.columns().keySet().stream().map(Statement::name).collect(Collectors.joining(", "));
    String values =
        type.columns().values().stream()
            .map(column -> valueOf(type, column))
            .collect(Collectors.joining(", "));
    List<JsonNode> stored =
        run(
            sql,
            writes.get(0),
            Statement.of(
                "insert into %1$s as t (%2$s) select %3$s from jsonb_populate_recordset(null::public.%1$s, ?::jsonb) returning to_json(t.*)::text"
                    .formatted(table, names, values),
                rows.toString()));
    for (int i = 0; i < writes.size(); i++) {
      writes.get(i).stored(stored.get(i));
    }
  }

  private static String valueOf(ContentType type, Column column) {
    String name = Statement.name(column.name());
    return column.kind() == Kind.AUTO
        ? "coalesce(" + name + ", nextval(" + sequence(type, column) + "))"
        : name;
  }

  private static String sequence(ContentType type, Column column) {
    return "(select pg_get_serial_sequence(%s, %s)::regclass)"
        .formatted(
            Statement.literal(Statement.name(type.table())), Statement.literal(column.name()));
  }

  /** Keeps a type's numbering from ever giving out a key that an import brings. */
  static void numberAbove(Sql sql, ContentType type, long key) {
    String sequence = sequence(type, type.keyColumn());
    sql.run(
        "select setval(%1$s, %2$d) where %2$d > coalesce(pg_sequence_last_value(%1$s), 0)"
            .formatted(sequence, key));
  }

  static void update(Sql sql, Write write) {
    Scope scope = new Scope(write.model(), write.viewer());
    List<Statement> changes =
        write.changed().stream()
            .map(
                column ->
                    scope
                        .value(column, Nodes.text(write.row().path(column)))
                        .within(Statement.name(column) + " = ", ""))
            .toList();
    if (!changes.isEmpty()) {
      Statement update =
          Statement.join(", ", changes)
              .within("update " + Statement.name(scope.type().table()) + " t set ", " where ")
              .then(scope.is(scope.type().key(), write.key()))
              .then(" returning to_json(t.*)::text");
      write.stored(run(sql, write, update).get(0));
    }
  }

  static void delete(Sql sql, Write write) {
    Scope scope = new Scope(write.model(), Viewer.SYSTEM);
    run(
        sql,
        write,
        scope.from(List.of(scope.is(scope.type().key(), write.key()))).within("delete", ""));
  }

  private static List<JsonNode> run(Sql sql, Write write, Statement statement) {
    try {
      return sql.documents(statement);
    } catch (PgException error) {
      if (UNIQUE_VIOLATION.equals(error.getSqlState())) {
        throw taken(write, String.valueOf(error.getConstraint()), error);
      }
      if (FOREIGN_KEY_VIOLATION.equals(error.getSqlState())) {
        throw new ProblemException(
            409,
            write.isGone()
                ? "Rows of " + error.getTable() + " still refer to it."
                : "A row that it refers to has just been deleted.");
      }
      throw error;
    }
  }

  private static RuntimeException taken(Write write, String constraint, PgException error) {
    List<Fault> faults =
        Table.of(write.model().type(), Map.of()).rules().stream()
            .filter(rule -> rule.name().equals(constraint))
            .flatMap(
                rule ->
                    rule.columns().stream()
                        .map(
                            column ->
                                new Fault(
                                    column,
                                    Nodes.text(write.row().path(column)),
                                    rule.columns().size() == 1
                                        ? "a value that no other row has"
                                        : "values of "
                                            + String.join(" and ", rule.columns())
                                            + " that no other row has together")))
            .toList();
    return faults.isEmpty() ? error : new ProblemException(Problem.of(409, faults));
  }
}
