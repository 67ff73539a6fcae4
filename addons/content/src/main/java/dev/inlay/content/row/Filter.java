package dev.inlay.content.row;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Translations;
import dev.inlay.content.schema.Values;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One condition of a list.
 *
 * @param tags what must be purged for other rows to meet it
 */
public record Filter(Statement condition, List<String> tags) {
  private static final Map<String, String> COMPARISONS =
      Map.of("eq", "=", "ne", "is distinct from", "lt", "<", "lte", "<=", "gt", ">", "gte", ">=");

  /** What may follow a column's name and a dot. */
  public static final List<String> OPERATORS =
      List.of("eq", "ne", "lt", "lte", "gt", "gte", "in", "contains", "null");

  /** Reads {@code column}, {@code column.operator} or {@code relation.column.operator}. */
  static Filter read(Models models, Scope scope, Query.Pair pair) {
    String[] parts = pair.key().split("\\.", 2);
    for (Column column : scope.columns()) {
      Model target = models.targetOf(column);
      if (target != null && parts.length == 2 && column.relation().equals(parts[0])) {
        target.requireRead(scope.viewer());
        Scope related = new Scope(target, scope.viewer(), Query.EMPTY, "r");
        Statement link =
            Statement.of(related.column(target.type().key()) + " = " + scope.column(column.name()));
        Filter inner = own(related, parts[1], pair);
        List<String> tags = new ArrayList<>(CacheTags.ofList(target, null));
        tags.addAll(inner.tags());
        tags.add(CacheTags.ofColumn(scope.model(), column.name()));
        return new Filter(
            related.from(List.of(link, inner.condition())).within("exists(select 1", ")"), tags);
      }
    }
    return own(scope, pair.key(), pair);
  }

  private static Filter own(Scope scope, String key, Query.Pair pair) {
    String[] parts = key.split("\\.", 2);
    String name = parts[0].equals("id") ? scope.type().key() : parts[0];
    String operator = parts.length == 1 ? "eq" : parts[1];
    Column column =
        scope.columns().stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
    if (column == null || !OPERATORS.contains(operator)) {
      throw wrong(
          pair,
          "a filter on one of %s, with at most one of .%s"
              .formatted(
                  scope.columns().stream().map(Column::name).collect(Collectors.joining(", ")),
                  String.join(", .", OPERATORS)));
    }
    return new Filter(
        condition(scope, column, operator, pair), List.of(CacheTags.ofColumn(scope.model(), name)));
  }

  private static Statement condition(Scope scope, Column column, String operator, Query.Pair pair) {
    String subject = scope.comparable(column);
    return switch (operator) {
      case "null" -> {
        if (!pair.value().matches("true|false")) {
          throw wrong(pair, "true or false");
        }
        yield Statement.of(subject + (pair.value().equals("true") ? " is null" : " is not null"));
      }
      case "contains" -> contains(subject, pair);
      case "in" ->
          Statement.join(
                  ", ",
                  Arrays.stream(pair.value().split(",", -1))
                      .map(each -> value(column, each, pair))
                      .toList())
              .within(subject + " in (", ")");
      default ->
          value(column, pair.value(), pair)
              .within(subject + " " + COMPARISONS.get(operator) + " ", "");
    };
  }

  /** Finds text in any column of words. */
  static Filter anywhere(Scope scope, Query.Pair pair) {
    List<Column> columns =
        scope.columns().stream().filter(column -> column.kind().isWords()).toList();
    return new Filter(
        Statement.any(
            columns.stream().map(column -> contains(scope.comparable(column), pair)).toList()),
        columns.stream().map(column -> CacheTags.ofColumn(scope.model(), column.name())).toList());
  }

  private static Statement contains(String subject, Query.Pair pair) {
    return Statement.of(
        subject + "::text ilike ?",
        "%" + text(pair.value(), pair).replaceAll("[\\\\%_]", "\\\\$0") + "%");
  }

  private static Statement value(Column column, String given, Query.Pair pair) {
    if (column.kind().isWords() || column.isFile()) {
      return Statement.value(text(given, pair), Scope.comparedAs(column));
    }
    try {
      String value = Nodes.text(Values.read(column, TextNode.valueOf(given), Translations.FIRST));
      if (value == null) {
        throw wrong(pair, "a value; " + column.name() + ".null=true finds rows without one");
      }
      return Statement.value(value, Scope.comparedAs(column));
    } catch (Values.Wrong unfit) {
      throw wrong(pair, unfit.expected());
    }
  }

  private static String text(String given, Query.Pair pair) {
    if (given.indexOf('\0') >= 0) {
      throw wrong(pair, "text without a NUL character");
    }
    return given;
  }

  private static ProblemException wrong(Query.Pair pair, String expected) {
    return new ProblemException(400, new Fault(pair.key(), pair.value(), expected));
  }
}
