package dev.inlay.search.addon;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.search.document.Owners;
import dev.inlay.search.find.Question;
import dev.inlay.search.find.Results;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The data of the template {@code results}. Its links are page-links, less the scheme. */
final class ResultsPage {
  /** The API's {@code type}, which in a page's address would pick the screen. */
  private static final String KIND = "kind";

  private static final Set<String> KEYS =
      Set.of("q", KIND, "zone", "author", "written", "from", "to", "sort", "offset");

  private record Choice(String value, String title, boolean chosen) {}

  private record Entry(String title, long count, String link, boolean chosen) {}

  /** Its label is the key of a string. */
  private record Facet(String label, List<Entry> entries) {}

  private final Query asked;
  private final SearchRules.App app;
  private final Owners owners;
  private final Map<String, String> translatedTypes;

  ResultsPage(Query query, SearchRules.App app, Owners owners, String language) {
    this.translatedTypes = app.types().getOrDefault(language, Map.of());
    this.asked =
        new Query(
            query.pairs().stream()
                .filter(pair -> KEYS.contains(pair.key()) && !pair.value().isBlank())
                .toList());
    this.app = app;
    this.owners = owners;
  }

  Question question() {
    List<Query.Pair> pairs =
        asked.pairs().stream()
            .map(pair -> pair.key().equals(KIND) ? new Query.Pair("type", pair.value()) : pair)
            .toList();
    return Question.read(new Query(pairs).with("details", "true"));
  }

  ObjectNode refusing(Problem problem) {
    return form(Map.of())
        .put("unavailable", problem.status() >= 500)
        .put("error", problem.status() >= 500 ? "" : problem.detail());
  }

  ObjectNode showing(Results results) {
    Question question = question();
    Map<String, List<Results.Count>> counts = requireNonNull(results.facets());
    ObjectNode data = form(counts);
    data.put("searched", !question.text().isEmpty() || question.isFiltered())
        .put("total", results.total());
    data.put("first", question.offset() + 1).put("didYouMean", results.didYouMean());
    data.put("missing", results.missing() == null ? null : String.join(", ", results.missing()));
    data.putPOJO(
        "hits",
        results.hits().stream()
            .map(hit -> Json.tree(hit).put("typeTitle", titleOf(KIND, hit.type())))
            .toList());
    data.putPOJO(
        "facets",
        counts.entrySet().stream()
            .filter(facet -> !facet.getValue().isEmpty())
            .map(facet -> facet(facet.getKey(), facet.getValue()))
            .toList());
    data.put("byRelevance", link(without("sort")))
        .put("byDate", link(without("sort").with("sort", "date")));
    int next = question.offset() + question.limit();
    if (question.offset() > 0) {
      int previous = question.offset() - question.limit();
      data.put(
          "previous",
          link(without().with("offset", previous > 0 ? String.valueOf(previous) : null)));
    }
    if (next < results.total() && next <= Question.MAX_OFFSET) {
      data.put("next", link(without().with("offset", String.valueOf(next))));
    }
    return data;
  }

  /** Its choices come from the visitor's own results, so that it names nothing that is hidden. */
  private ObjectNode form(Map<String, List<Results.Count>> counts) {
    ObjectNode data = Json.tree(Map.of());
    KEYS.forEach(key -> data.put(key, requireNonNullElse(asked.first(key), "")));
    data.put("advanced", !without("q", "sort").pairs().isEmpty());
    data.putPOJO(
        "kinds",
        choices(KIND, counts.getOrDefault("type", List.of()).stream().map(Results.Count::value)));
    data.putPOJO(
        "zones",
        choices("zone", counts.getOrDefault("zone", List.of()).stream().map(Results.Count::value)));
    data.putPOJO(
        "languages",
        app.languages().size() > 1 ? choices("written", app.languages().stream()) : List.of());
    return data;
  }

  private List<Choice> choices(String key, Stream<String> values) {
    return Stream.concat(Stream.ofNullable(asked.first(key)), values)
        .distinct()
        .map(value -> new Choice(value, titleOf(key, value), value.equals(asked.first(key))))
        .toList();
  }

  private Facet facet(String name, List<Results.Count> counts) {
    String key = name.equals("type") ? KIND : name;
    return new Facet(
        name.toUpperCase(Locale.ROOT), counts.stream().map(count -> entry(key, count)).toList());
  }

  /** Following a value's link narrows to it, or widens again if it is the chosen one. */
  private Entry entry(String key, Results.Count count) {
    Query filter =
        key.equals("year")
            ? Query.EMPTY
                .with("from", count.value() + "-01-01")
                .with("to", count.value() + "-12-31")
            : Query.EMPTY.with(key, count.value());
    boolean chosen = asked.pairs().containsAll(filter.pairs());
    Query rest = without(filter.pairs().stream().map(Query.Pair::key).toArray(String[]::new));
    return new Entry(
        titleOf(key, count.value()),
        count.count(),
        link(chosen ? rest : rest.with(filter)),
        chosen);
  }

  private String titleOf(String key, String value) {
    return switch (key) {
      case "zone" -> app.zones().getOrDefault(value, value);
      case "written" -> Locale.forLanguageTag(value).getDisplayName(Locale.forLanguageTag(value));
      case KIND ->
          app.addons().stream()
              .map(owners.byName()::get)
              .filter(Objects::nonNull)
              .map(owner -> owner.types().get(value))
              .filter(Objects::nonNull)
              .findFirst()
              .map(title -> translatedTypes.getOrDefault(value, title))
              .orElse(value);
      default -> value;
    };
  }

  /** What was asked, from its first page, and without some keys. */
  private Query without(String... keys) {
    return asked.without(key -> key.equals("offset") || List.of(keys).contains(key));
  }

  private static String link(Query query) {
    return query.pairs().stream()
        .map(pair -> ":" + pair.key() + "=" + Percent.encode(pair.value()))
        .collect(Collectors.joining("", "site:search:browse", ""));
  }
}
