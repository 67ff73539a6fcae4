package dev.inlay.search.find;

import dev.inlay.search.index.Clause;
import dev.inlay.search.index.Text;
import dev.inlay.search.text.Stemmer;
import dev.inlay.search.text.Typed;
import dev.inlay.search.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Turns what was typed into clauses. A word is looked for by its stem in each indexed language. */
final class Matching {
  private static final float TITLE_BOOST = 3;

  /** Under the 1024 clauses that both engines allow, with room for the filters. */
  private static final int MAX_CLAUSES = 900;

  /** Two stems, in two fields. */
  private static final int CLAUSES_PER_STEMMER = 4;

  private final List<Stemmer> stemmers;

  Matching(Set<String> stemmers) {
    this.stemmers = stemmers.stream().sorted().map(Stemmer::new).toList();
  }

  Clause.All anywhere(Typed typed) {
    return all(typed, this::anywhere);
  }

  Clause.All inTitles(Typed typed) {
    return all(typed, term -> in(term, Text.TITLE_WORDS, Text.TITLE_STEMS));
  }

  private Clause.All all(Typed typed, Function<Typed.Term, Clause> wanted) {
    List<Clause> required = new ArrayList<>();
    List<Clause> excluded = new ArrayList<>();
    typed.terms().stream()
        .limit(MAX_CLAUSES / (CLAUSES_PER_STEMMER * Math.max(1, stemmers.size())))
        .forEach(
            term ->
                (term.excluded() ? excluded : required)
                    .add(term.excluded() ? anywhere(term) : wanted.apply(term)));
    return new Clause.All(required, excluded);
  }

  Clause anywhere(Typed.Term term) {
    return new Clause.Any(
        List.of(
            new Clause.Boosted(in(term, Text.TITLE_WORDS, Text.TITLE_STEMS), TITLE_BOOST),
            in(term, Text.BODY_WORDS, Text.BODY_STEMS)));
  }

  private Clause in(Typed.Term term, Text words, Text stems) {
    return switch (term.kind()) {
      case PHRASE ->
          new Clause.Terms(words, term.words().stream().map(Words.Word::folded).toList());
      case PREFIX -> new Clause.Prefix(words, term.first().folded());
      case WORD ->
          new Clause.Any(
              stemmers.stream()
                  .flatMap(stemmer -> stemmer.stems(term.first()).stream())
                  .<Clause>map(stem -> new Clause.Terms(stems, List.of(stem)))
                  .toList());
    };
  }
}
