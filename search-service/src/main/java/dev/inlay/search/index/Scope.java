package dev.inlay.search.index;

import java.util.List;

/**
 * All that some visitors may see. It can be large, so it is made once and shared, and an engine may
 * remember its matches by its identity.
 */
public final class Scope {

  private final List<Clause> conditions;

  public Scope(List<Clause> conditions) {
    this.conditions = List.copyOf(conditions);
  }

  /** A document is in it if it meets all of these. */
  public List<Clause> conditions() {
    return conditions;
  }
}
