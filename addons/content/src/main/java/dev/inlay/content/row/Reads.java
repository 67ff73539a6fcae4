package dev.inlay.content.row;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.sql.Sql;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads rows, on a pool or inside a transaction. */
public record Reads(Sql sql) {

  /** One page of a list; {@code next} is the cursor of the page after it. */
  public record Page(List<Row> rows, @Nullable String next) {}

  public Page page(Selection selection, @Nullable String cursor, int limit) {
    Order order = selection.order();
    List<JsonNode> found = new ArrayList<>();
    for (Statement range : order.after(cursor)) {
      if (found.size() <= limit) {
        // The limit is inside, so that only the rows that are sent become JSON.
        Statement rows =
            selection
                .from(range)
                .within(
                    " from (select t.*",
                    order.sql() + " limit " + (limit + 1 - found.size()) + ") t");
        found.addAll(
            sql.documents(select(selection.scope(), order.place()).then(rows).then(order.sql())));
      }
    }
    return new Page(
        found.stream().limit(limit).map(each -> row(selection.scope(), each)).toList(),
        found.size() > limit ? order.cursor(found.get(limit - 1).path(2)) : null);
  }

  /**
   * The rows with the highest keys, with null for their long text. The caller has checked access.
   */
  public List<Row> outlines(Scope scope, int limit) {
    String columns =
        scope.type().columns().values().stream()
            .filter(
                column ->
                    column.isSortable()
                        || column.name().equals(scope.type().presentation().title()))
            .map(column -> scope.column(column.name()))
            .collect(Collectors.joining(", "));
    String ending =
        " order by " + scope.column(scope.type().key()) + " desc limit " + limit + ") o";
    return sql
        .documents(
            scope
                .from(List.of())
                .within("select to_json(o.*)::text from (select " + columns, ending))
        .stream()
        .map(values -> Row.of(scope.model(), values, false))
        .toList();
  }

  public long count(Selection selection) {
    return sql.number(selection.from(Statement.TRUE).within("select count(*)", ""));
  }

  /** The row with a key, as the caller gave it. Throws a 404 if the viewer can't see one. */
  public Row get(Scope scope, String key) {
    return one(scope, key, "");
  }

  /** The same, and no one else can change it until the transaction ends. */
  Row lock(Scope scope, String key) {
    return one(scope, key, " for no key update");
  }

  private Row one(Scope scope, String given, String locking) {
    scope.model().requireRead(scope.viewer());
    String key = scope.model().keyOf(given);
    List<Row> rows =
        key == null ? List.of() : where(scope, scope.is(scope.type().key(), key), locking);
    if (rows.isEmpty()) {
      throw new ProblemException(
          404, new Fault("id", given, "the id of a row of " + scope.model().id()));
    }
    return rows.get(0);
  }

  /** Those that the viewer can see of the rows with these keys; none if the type is closed. */
  public Map<String, Row> byKeys(Scope scope, Collection<String> keys) {
    if (keys.isEmpty() || !scope.viewer().passes(scope.type().read())) {
      return Map.of();
    }
    return where(scope, scope.isAmong(scope.type().key(), keys), "").stream()
        .collect(Collectors.toMap(Row::key, row -> row));
  }

  /** The rows that some rows refer to by one column, by their keys. */
  public Map<String, Row> parents(Models models, Viewer viewer, Column column, List<Row> rows) {
    Model target = models.targetOf(column);
    Set<String> keys =
        rows.stream()
            .map(row -> Nodes.text(row.get(column.name())))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    return target == null ? Map.of() : byKeys(new Scope(target, viewer), keys);
  }

  /**
   * Rows that meet a condition. The caller has checked the type's access.
   *
   * @param ending SQL such as a limit
   */
  public List<Row> where(Scope scope, Statement condition, String ending) {
    return sql
        .documents(select(scope, "null").then(scope.from(List.of(condition))).then(ending))
        .stream()
        .map(each -> row(scope, each))
        .toList();
  }

  private static Statement select(Scope scope, String place) {
    return scope
        .changeable()
        .within("select json_build_array(to_json(t.*), ", ", " + place + ")::text");
  }

  private static Row row(Scope scope, JsonNode selected) {
    return Row.of(scope.model(), selected.path(0), selected.path(1).booleanValue());
  }
}
