package dev.inlay.content.row;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.setup.Hashes;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list's order. It ends in the key, so a place in it is the values of one row, and a page costs
 * the same wherever it starts. Null sorts above every value.
 */
record Order(Scope scope, List<Term> terms) {
  private static final int MAX_TERMS = 4;

  record Term(Column column, boolean descending) {}

  /** Reads columns such as {@code title,-created_at}. */
  static Order read(Scope scope, String sort) {
    Map<String, Term> terms = new LinkedHashMap<>();
    List<Column> allowed = scope.columns().stream().filter(Column::isSortable).toList();
    boolean descending = false;
    for (String each : sort.split(",", -1)) {
      String given = each.strip().replaceFirst("^-", "");
      String name = given.equals("id") ? scope.type().key() : given;
      Column column =
          allowed.stream().filter(one -> one.name().equals(name)).findFirst().orElse(null);
      if (column == null || terms.size() == MAX_TERMS) {
        String names = allowed.stream().map(Column::name).collect(Collectors.joining(", "));
        throw new ProblemException(
            400,
            new Fault(
                "sort",
                sort,
                "up to " + MAX_TERMS + " of " + names + ", each with - before it to descend"));
      }
      descending = each.strip().startsWith("-");
      if (!terms.containsKey(scope.type().key())) {
        terms.putIfAbsent(name, new Term(column, descending));
      }
    }
    terms.putIfAbsent(scope.type().key(), new Term(scope.type().keyColumn(), descending));
    return new Order(scope, List.copyOf(terms.values()));
  }

  String sql() {
    return terms.stream()
        .map(term -> scope.comparable(term.column()) + (term.descending() ? " desc" : ""))
        .collect(Collectors.joining(", ", " order by ", ""));
  }

  /** A row's place, as SQL for a JSON array. */
  String place() {
    return terms.stream()
        .map(term -> "to_json(" + scope.comparable(term.column()) + ") #>> '{}'")
        .collect(Collectors.joining(", ", "json_build_array(", ")"));
  }

  String cursor(JsonNode place) {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString((signature() + place).getBytes(UTF_8));
  }

  private String signature() {
    return Hashes.of(scope.type().id() + sql()).substring(0, 6);
  }

  /**
   * What follows a cursor, as ranges that follow one another. One condition for all of them would
   * need an {@code or}, and no index could then start at the right row.
   */
  List<Statement> after(@Nullable String cursor) {
    if (cursor == null) {
      return List.of(Statement.TRUE);
    }
    JsonNode place = placeOf(cursor);
    Deque<Statement> ranges = new ArrayDeque<>();
    List<Statement> same = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      String subject = scope.comparable(term.column());
      String text = Nodes.text(place.get(i));
      Statement value = Statement.value(text, Scope.comparedAs(term.column()));
      boolean nullable =
          !term.column().is(Column.Flag.REQUIRED)
              || term.column().storage() == Kind.Storage.TRANSLATED;
      if (text != null && nullable && !term.descending()) {
        ranges.addFirst(both(same, Statement.of(subject + " is null")));
      }
      if (text != null) {
        ranges.addFirst(
            both(same, value.within(subject + (term.descending() ? " < " : " > "), "")));
      } else if (term.descending()) {
        ranges.addFirst(both(same, Statement.of(subject + " is not null")));
      }
      same.add(
          text == null ? Statement.of(subject + " is null") : value.within(subject + " = ", ""));
    }
    return List.copyOf(ranges);
  }

  private static Statement both(List<Statement> same, Statement next) {
    return Statement.all(Stream.concat(same.stream(), Stream.of(next)).toList());
  }

  private JsonNode placeOf(String cursor) {
    try {
      String text = new String(Base64.getUrlDecoder().decode(cursor), UTF_8);
      JsonNode place =
          Nodes.parse(text.startsWith(signature()) ? text.substring(signature().length()) : "null");
      if (place.isArray() && place.size() == terms.size()) {
        return place;
      }
    } catch (IllegalArgumentException | UncheckedIOException garbled) {
      // Refused below.
    }
    throw new ProblemException(
        400, new Fault("cursor", cursor, "the 'next' of an earlier page with the same sort"));
  }
}
