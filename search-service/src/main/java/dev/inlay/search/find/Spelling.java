package dev.inlay.search.find;

import dev.inlay.search.document.Document;
import dev.inlay.search.index.Clause;
import dev.inlay.search.index.Index;
import dev.inlay.search.index.Scope;
import dev.inlay.search.index.Search;
import dev.inlay.search.index.Text;
import dev.inlay.search.text.Typed;
import dev.inlay.search.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.jspecify.annotations.Nullable;

/**
 * Mends words that no visible document has. A correction is taken from the text of documents that
 * the visitor may see, never from the engine's dictionary, which holds hidden words too.
 */
record Spelling(Index index, Scope scope, Matching matching) {
  private static final int MAX_CHECKED = 8;
  private static final int MAX_MENDED = 2;
  private static final int SHORTEST = 4;
  private static final int SHORTEST_FOR_TWO_EDITS = 8;
  private static final int SAMPLE = 10;
  private static final int MAX_READ = 100_000;

  /** The text with its unknown words replaced; null if none is unknown, or one can't be mended. */
  @Nullable String mend(Typed typed) throws IOException {
    List<Words.Word> unknown = unknownIn(typed);
    if (unknown.isEmpty() || unknown.size() > MAX_MENDED) {
      return null;
    }
    StringBuilder mended = new StringBuilder();
    int at = 0;
    for (Words.Word word : unknown) {
      String meant = nearest(word.folded(), 1);
      if (meant == null && word.folded().length() >= SHORTEST_FOR_TWO_EDITS) {
        meant = nearest(word.folded(), 2);
      }
      if (meant == null) {
        return null;
      }
      mended.append(typed.text(), at, word.start()).append(meant);
      at = word.end();
    }
    return mended.append(typed.text().substring(at)).toString();
  }

  private List<Words.Word> unknownIn(Typed typed) throws IOException {
    List<Words.Word> candidates =
        typed.wanted().stream()
            .filter(term -> term.kind() != Typed.Kind.PREFIX)
            .flatMap(term -> term.words().stream())
            // A number or a code that is one character off is another thing, not a typo.
            .filter(
                word ->
                    word.folded().length() >= SHORTEST
                        && !word.unspaced()
                        && word.folded().chars().noneMatch(Character::isDigit))
            .limit(MAX_CHECKED)
            .toList();
    List<Words.Word> unknown = new ArrayList<>();
    for (Words.Word word : candidates) {
      Clause alone = matching.anywhere(new Typed.Term(Typed.Kind.WORD, List.of(word), false));
      if (index.search(Search.top(scope, alone, 0)).total() == 0) {
        unknown.add(word);
      }
    }
    return unknown;
  }

  /** Of the words within some edits, the commonest in a sample of the documents that have one. */
  private @Nullable String nearest(String word, int edits) throws IOException {
    Clause near =
        new Clause.Any(
            List.of(
                new Clause.Near(Text.TITLE_WORDS, word, edits),
                new Clause.Near(Text.BODY_WORDS, word, edits)));
    List<Document> sample = index.search(Search.top(scope, near, SAMPLE)).documents();
    CharacterRunAutomaton isNear =
        new CharacterRunAutomaton(new LevenshteinAutomata(word, true).toAutomaton(edits));
    Map<String, Integer> counts = new TreeMap<>();
    for (Document document : sample) {
      String body = document.body();
      for (Words.Word candidate :
          Words.of(document.title() + " " + body.substring(0, Math.min(body.length(), MAX_READ)))) {
        if (isNear.run(candidate.folded())) {
          counts.merge(candidate.lower(), 1, Integer::sum);
        }
      }
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }
}
