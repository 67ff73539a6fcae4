package dev.inlay.search.find;

import dev.inlay.search.index.Clause;
import dev.inlay.search.index.Found;
import dev.inlay.search.index.Index;
import dev.inlay.search.index.Label;
import dev.inlay.search.index.Scope;
import dev.inlay.search.index.Search;
import dev.inlay.search.log.Follower;
import dev.inlay.search.text.Typed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Asks one index on behalf of one visitor. Every method blocks. */
public final class Finder {
  private static final int SUGGESTIONS = 8;

  /**
   * What the index found.
   *
   * @param start the place among all of them of the first document that was fetched
   * @param mended whether {@code typed} is a correction
   */
  public record Own(Found found, int start, Typed typed, boolean mended) {}

  private final Index index;
  private final Scope whole;
  private final List<Scope> editions;
  private final Matching matching;

  public Finder(Follower.Published published, Editions visible, String language) {
    this.index = published.index();
    this.whole = visible.whole();
    this.editions = visible.startingWith(language);
    this.matching = new Matching(published.stemmers());
  }

  /**
   * Searches, and searches again with a correction if a word is unknown.
   *
   * @param beside whether live hits will be merged in, which push these down to later pages
   */
  public Own find(Question question, boolean beside) throws IOException {
    int start = beside ? Math.max(0, question.offset() - LiveHit.MAX) : question.offset();
    Typed typed = Typed.parse(question.text());
    Found found = search(question, typed, start);
    String mended = found.total() == 0 ? new Spelling(index, whole, matching).mend(typed) : null;
    if (mended != null) {
      Typed meant = Typed.parse(mended);
      Found instead = search(question, meant, start);
      if (instead.total() > 0) {
        return new Own(instead, start, meant, true);
      }
    }
    return new Own(found, start, typed, false);
  }

  private Found search(Question question, Typed typed, int start) throws IOException {
    if (typed.wanted().isEmpty() && !question.isFiltered()) {
      return Found.NOTHING;
    }
    List<Clause> filters = new ArrayList<>();
    question.filters().forEach((label, values) -> filters.add(new Clause.Among(label, values)));
    if (question.dates() != null) {
      filters.add(question.dates());
    }
    int count = question.offset() + question.limit() - start;
    return inFirstThatHasAny(
        question.filters().containsKey(Label.LANGUAGE) ? List.of(whole) : editions,
        scope ->
            new Search(
                scope,
                matching.anywhere(typed),
                filters,
                question.byDate(),
                start,
                count,
                question.details()));
  }

  /** So words that only a translation has still find it, and no page is listed twice. */
  private Found inFirstThatHasAny(List<Scope> scopes, Function<Scope, Search> search)
      throws IOException {
    Found found = Found.NOTHING;
    for (int i = 0; i < scopes.size() && found.total() == 0; i++) {
      found = index.search(search.apply(scopes.get(i)));
    }
    return found;
  }

  /** The documents whose titles fit what has been typed so far. */
  public Results suggest(String text) throws IOException {
    Typed typed = Typed.unfinished(text);
    Found found =
        typed.wanted().isEmpty()
            ? Found.NOTHING
            : inFirstThatHasAny(
                editions, scope -> Search.top(scope, matching.inTitles(typed), SUGGESTIONS));
    List<Hit> hits =
        found.documents().stream()
            .map(
                document ->
                    new Hit(
                        document.title(),
                        Hit.addressOf(document),
                        "",
                        document.type(),
                        null,
                        null,
                        null,
                        null))
            .toList();
    return new Results(found.total(), hits, null, null, null);
  }
}
