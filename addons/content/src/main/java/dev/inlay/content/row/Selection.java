package dev.inlay.content.row;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.content.schema.Kind;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which rows a list holds, and in what order. */
public final class Selection {
  /** The parameters that are not filters. A column of such a name is filtered with {@code .eq}. */
  private static final Set<String> RESERVED = Set.of("sort", "cursor", "limit", "include", "count");

  private static final int MAX_FILTERS = 32;

  private final Scope scope;
  private final List<Filter> filters;
  private final Order order;

  private Selection(Scope scope, List<Filter> filters, Order order) {
    this.scope = scope;
    this.filters = filters;
    this.order = order;
  }

  /**
   * Reads the scope's parameters. It throws a 400 for a wrong one, and refuses who may not read.
   */
  public static Selection read(Models models, Scope scope) {
    scope.model().requireRead(scope.viewer());
    List<Filter> filters = new ArrayList<>();
    for (Query.Pair pair : scope.asked().pairs()) {
      if (pair.key().equals("q")) {
        filters.add(Filter.anywhere(scope, pair));
      } else if (!RESERVED.contains(pair.key())
          && scope.model().behaviors().stream()
              .noneMatch(each -> each.parameters().contains(pair.key()))) {
        filters.add(Filter.read(models, scope, pair));
      }
    }
    if (filters.size() > MAX_FILTERS) {
      throw new ProblemException(
          400, new Fault("query", filters.size() + " filters", "at most " + MAX_FILTERS));
    }
    String sort =
        requireNonNullElse(scope.asked().first("sort"), scope.type().presentation().sort());
    return new Selection(scope, filters, Order.read(scope, sort));
  }

  /** Whether a parameter of this name is not a filter. */
  public static boolean isReserved(String name) {
    return RESERVED.contains(name) || name.equals("q");
  }

  /** With one more condition, for work that no cache holds. */
  public Selection where(Statement condition) {
    return new Selection(
        scope,
        Stream.concat(filters.stream(), Stream.of(new Filter(condition, List.of()))).toList(),
        order);
  }

  public Scope scope() {
    return scope;
  }

  Order order() {
    return order;
  }

  Statement from(Statement range) {
    return scope.from(
        Stream.concat(filters.stream().map(Filter::condition), Stream.of(range)).toList());
  }

  /** What must be purged for it to hold other rows, or the same in another order. */
  public List<String> tags() {
    Query.Pair parent =
        scope.type().references().stream()
            .filter(
                column ->
                    column.storage() == Kind.Storage.TEXT
                        || isPlainNumber(scope.asked().first(column.name())))
            .flatMap(
                column ->
                    scope.asked().pairs().stream().filter(pair -> pair.key().equals(column.name())))
            .findFirst()
            .orElse(null);
    List<String> tags = new ArrayList<>(CacheTags.ofList(scope.model(), parent));
    filters.forEach(filter -> tags.addAll(filter.tags()));
    order
        .terms()
        .forEach(term -> tags.add(CacheTags.ofColumn(scope.model(), term.column().name())));
    return tags;
  }

  private static boolean isPlainNumber(@Nullable String text) {
    return text != null && text.matches("[1-9][0-9]*");
  }
}
