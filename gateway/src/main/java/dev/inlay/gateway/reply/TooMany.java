package dev.inlay.gateway.reply;

import dev.inlay.contracts.problem.ProblemException;

/** A refusal for asking too often. */
public final class TooMany extends ProblemException {
  private static final long serialVersionUID = 1;

  private final long retryAfter;

  public TooMany(long retryAfter) {
    super(429, "Too many requests have come from your address. Try again in " + retryAfter + " s.");
    this.retryAfter = retryAfter;
  }

  /** In seconds. */
  public long retryAfter() {
    return retryAfter;
  }
}
