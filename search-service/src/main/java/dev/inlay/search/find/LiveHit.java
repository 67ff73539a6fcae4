package dev.inlay.search.find;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.search.document.DocumentReader;
import dev.inlay.search.index.Clause;
import dev.inlay.search.index.Label;
import dev.inlay.search.text.Snippets;
import dev.inlay.search.text.Typed;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A result from an addon's own index. The page service has checked its link for the visitor. */
record LiveHit(
    String title,
    String url,
    String snippet,
    String type,
    String zone,
    @Nullable String author,
    @Nullable Long date,
    double score) {
  /** The most that are taken, from all sources together. */
  static final int MAX = 50;

  /** Those of the hook's items that are whole and pass a question's filters, best first. */
  static List<LiveHit> among(List<JsonNode> items, Question question) {
    Map<String, Integer> taken = new HashMap<>();
    record Ranked(LiveHit hit, int rank) {}
    List<Ranked> ranked = new ArrayList<>();
    // Scores mean something only within one addon, so each addon's best comes before any second.
    items.stream()
        .filter(
            item ->
                item.path("title").isTextual()
                    && item.path("link").isTextual()
                    && item.path("url").isTextual())
        .map(item -> Map.entry(item.path("addon").asText(), of(item)))
        .filter(entry -> entry.getValue().passes(question))
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue().score()))
        .forEach(
            entry ->
                ranked.add(
                    new Ranked(entry.getValue(), taken.merge(entry.getKey(), 1, Integer::sum))));
    return ranked.stream()
        .sorted(Comparator.comparingInt(Ranked::rank))
        .limit(MAX)
        .map(Ranked::hit)
        .toList();
  }

  private static LiveHit of(JsonNode item) {
    return new LiveHit(
        item.path("title").asText(),
        item.path("url").asText(),
        item.path("snippet").asText(""),
        item.path("type").asText(item.path("addon").asText()),
        SearchRules.place(item.path("link").asText().replaceFirst("^inlay:", "")).split(":", 2)[0],
        item.path("author").textValue(),
        DocumentReader.parseDate(item.path("date").asText()),
        item.path("score").asDouble());
  }

  private boolean passes(Question question) {
    Clause.Dated dates = question.dates();
    return (dates == null || (date != null && date >= dates.from() && date <= dates.to()))
        && question.filters().entrySet().stream()
            .allMatch(
                filter ->
                    filter.getValue().stream()
                        .anyMatch(value -> value.equals(valueOf(filter.getKey()))));
  }

  @Nullable String valueOf(Label label) {
    return switch (label) {
      case TYPE -> type;
      case ZONE -> Names.SLUG.matcher(zone).matches() ? zone : null;
      case AUTHOR -> author;
      case YEAR -> date == null ? null : Label.year(date);
      default -> null;
    };
  }

  Hit toHit(Typed typed, String language) {
    return new Hit(
        title,
        url,
        Snippets.of(snippet, language, typed),
        type,
        valueOf(Label.ZONE),
        author,
        date == null ? null : Instant.ofEpochMilli(date).toString(),
        null);
  }
}
