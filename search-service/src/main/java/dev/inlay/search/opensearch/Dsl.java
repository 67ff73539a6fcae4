package dev.inlay.search.opensearch;

import dev.inlay.search.index.Clause;
import dev.inlay.search.index.Label;
import dev.inlay.search.index.Search;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns a search into OpenSearch's query language. A visitor's text is only ever a value in it. */
final class Dsl {
  /** Under the default of {@code index.max_terms_count}. */
  private static final int MAX_TERMS = 50_000;

  private Dsl() {}

  static Map<String, Object> of(Search search) {
    List<Clause> filters =
        Stream.concat(search.scope().conditions().stream(), search.filters().stream()).toList();
    Map<String, Object> facets = new HashMap<>();
    for (Label label : search.facets() ? Label.FACETS : List.<Label>of()) {
      facets.put(
          label.name(),
          Map.of("terms", Map.of("field", label.name(), "size", Search.FACET_VALUES)));
    }
    return Map.of(
        "query",
            Map.of(
                "bool",
                Map.of(
                    "must",
                    each(search.match().required()),
                    "must_not",
                    each(search.match().excluded()),
                    "filter",
                    each(filters))),
        "sort",
            List.of(
                Map.of(search.byDate() ? Sources.DATE : "_score", "desc"),
                Map.of(Sources.TIE, "asc")),
        "from", search.offset(),
        "size", search.limit(),
        "track_total_hits", true,
        "aggs", facets);
  }

  private static List<Object> each(List<Clause> clauses) {
    return clauses.stream().map(Dsl::of).toList();
  }

  private static Object of(Clause clause) {
    if (clause instanceof Clause.Terms terms) {
      return leaf(
          terms.terms().size() == 1 ? "term" : "match_phrase",
          terms.field().name(),
          String.join(" ", terms.terms()));
    }
    if (clause instanceof Clause.Prefix prefix) {
      return leaf("prefix", prefix.field().name(), prefix.start());
    }
    if (clause instanceof Clause.Near near) {
      return leaf(
          "fuzzy",
          near.field().name(),
          Map.of("value", near.term(), "fuzziness", near.edits(), "rewrite", "constant_score"));
    }
    if (clause instanceof Clause.Among among) {
      return among(among.label(), List.copyOf(among.values()));
    }
    if (clause instanceof Clause.Dated dated) {
      return leaf("range", Sources.DATE, Map.of("gte", dated.from(), "lte", dated.to()));
    }
    if (clause instanceof Clause.Any any) {
      return any.clauses().isEmpty()
          ? Map.of("match_none", Map.of())
          : leaf("bool", "should", each(any.clauses()));
    }
    if (clause instanceof Clause.Boosted boosted) {
      return Map.of("bool", Map.of("must", of(boosted.clause()), "boost", boosted.factor()));
    }
    Clause.All all = (Clause.All) clause;
    return Map.of("bool", Map.of("must", each(all.required()), "must_not", each(all.excluded())));
  }

  private static Object among(Label label, List<String> values) {
    return values.size() <= MAX_TERMS
        ? leaf("terms", label.name(), values)
        : leaf(
            "bool",
            "should",
            List.of(
                among(label, values.subList(0, MAX_TERMS)),
                among(label, values.subList(MAX_TERMS, values.size()))));
  }

  private static Object leaf(String kind, String key, Object value) {
    return Map.of(kind, Map.of(key, value));
  }
}
