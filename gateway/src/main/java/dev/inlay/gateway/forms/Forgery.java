package dev.inlay.gateway.forms;

import dev.inlay.contracts.problem.ProblemException;

/** The refusal of a request that no page of this site sent. */
public final class Forgery extends ProblemException {
  private static final long serialVersionUID = 1;

  Forgery(String why) {
    super(403, why);
  }
}
