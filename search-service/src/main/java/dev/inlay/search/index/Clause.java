package dev.inlay.search.index;

import java.util.Collection;
import java.util.List;

/** A condition on documents. Only those on {@link Text} have a score, which is BM25. */
public sealed interface Clause {
  /** Terms that follow each other; often just one. */
  record Terms(Text field, List<String> terms) implements Clause {}

  /** Any term that starts so. All matches score the same. */
  record Prefix(Text field, String start) implements Clause {}

  /** Any term within some edits, a swap of neighbours being one. All matches score the same. */
  record Near(Text field, String term, int edits) implements Clause {}

  /** Any of some values. */
  record Among(Label label, Collection<String> values) implements Clause {}

  /** A date in a range of milliseconds, both ends included. */
  record Dated(long from, long to) implements Clause {}

  /** At least one, with the sum of their scores. */
  record Any(List<Clause> clauses) implements Clause {}

  /** All of some and none of others, with the sum of the scores of the first. */
  record All(List<Clause> required, List<Clause> excluded) implements Clause {}

  /** A clause whose score counts several times. */
  record Boosted(Clause clause, float factor) implements Clause {}
}
