package dev.inlay.search.index;

import java.util.List;

/**
 * One query. Documents that sort alike come in an order that is the same on every replica.
 *
 * @param match what gives the score
 * @param filters further conditions, which give none
 * @param byDate newest first, in place of best first
 * @param facets whether to count the values of {@link Label#FACETS}
 */
public record Search(
    Scope scope,
    Clause.All match,
    List<Clause> filters,
    boolean byDate,
    int offset,
    int limit,
    boolean facets) {
  /** How many values of one facet are given. */
  public static final int FACET_VALUES = 20;

  /** The best few, and nothing more. */
  public static Search top(Scope scope, Clause match, int limit) {
    return new Search(
        scope, new Clause.All(List.of(match), List.of()), List.of(), false, 0, limit, false);
  }
}
