package dev.inlay.search.find;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.search.document.Document;
import dev.inlay.search.index.Found;
import dev.inlay.search.index.Label;
import dev.inlay.search.index.Search;
import dev.inlay.search.site.PageService;
import dev.inlay.search.text.Typed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Makes one list of the index's hits and the live ones. Their scores can't be compared, so by
 * relevance they take turns; by date, the date decides.
 */
public final class Merge {
  /** A snippet is made only for a hit that turns out to be on the page. */
  private record Entry(double turn, long date, Supplier<Hit> hit) {}

  private Merge() {}

  /** One page of results, with page-links still in place of the index's addresses. */
  public static Results of(
      Question question, Finder.Own indexed, PageService.Live answers, String language) {
    List<LiveHit> live = LiveHit.among(answers.items(), question);
    Typed asked = Typed.parse(question.text());
    // A word that a live source knows is no typo.
    Finder.Own own =
        indexed.mended() && !live.isEmpty()
            ? new Finder.Own(Found.NOTHING, 0, asked, false)
            : indexed;
    List<Entry> entries = new ArrayList<>();
    for (Document document : own.found().documents()) {
      entries.add(
          new Entry(
              own.start() + entries.size(),
              requireNonNullElse(document.date(), Long.MIN_VALUE),
              () -> Hit.of(document, own.typed())));
    }
    for (int i = 0; i < live.size(); i++) {
      LiveHit hit = live.get(i);
      entries.add(
          new Entry(
              i + 0.5,
              requireNonNullElse(hit.date(), Long.MIN_VALUE),
              () -> hit.toHit(asked, language)));
    }
    Comparator<Entry> byTurn = Comparator.comparingDouble(Entry::turn);
    List<Hit> hits =
        entries.stream()
            .sorted(
                question.byDate()
                    ? Comparator.comparingLong(Entry::date).reversed().thenComparing(byTurn)
                    : byTurn)
            .skip(question.offset() - own.start())
            .limit(question.limit())
            .map(entry -> question.details() ? entry.hit().get() : entry.hit().get().brief())
            .toList();
    return new Results(
        own.found().total() + live.size(),
        hits,
        own.mended() ? own.typed().text() : null,
        answers.missing().isEmpty() ? null : answers.missing(),
        question.details() ? facets(own.found(), live) : null);
  }

  /** How many to ask each live source for. */
  public static int liveLimit() {
    return LiveHit.MAX;
  }

  private static Map<String, List<Results.Count>> facets(Found found, List<LiveHit> live) {
    Map<String, List<Results.Count>> facets = new LinkedHashMap<>();
    for (Label label : Label.FACETS) {
      Map<String, Long> counts = new HashMap<>(found.facets().getOrDefault(label, Map.of()));
      live.stream()
          .map(hit -> hit.valueOf(label))
          .filter(Objects::nonNull)
          .forEach(value -> counts.merge(value, 1L, Long::sum));
      facets.put(
          label.name().toLowerCase(Locale.ROOT),
          counts.entrySet().stream()
              .map(count -> new Results.Count(count.getKey(), count.getValue()))
              .sorted(
                  Comparator.comparingLong(Results.Count::count)
                      .reversed()
                      .thenComparing(Results.Count::value))
              .limit(Search.FACET_VALUES)
              .toList());
    }
    return facets;
  }
}
