package dev.inlay.kit.http;

import dev.inlay.contracts.problem.ProblemException;

/** The most that a request's body may hold, and the setting that says so. */
public record BodyLimit(long bytes, String setting) {

  /** Throws a 413 if a body of this length is too large. */
  public void check(long length) {
    if (length > bytes) {
      throw refusal();
    }
  }

  public ProblemException refusal() {
    return new ProblemException(
        413, "The request's body is over " + bytes + " bytes (" + setting + ").");
  }
}
