package dev.inlay.pages.addon;

/** An addon gave no usable answer. The message says why, for the log. */
public final class AddonFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What went wrong, as far as it changes what happens next. */
  public enum Kind {
    /** It did not answer in time. */
    TIMEOUT,
    /** It could not be reached, or hung up. */
    UNREACHABLE,
    /** It answered, but with an error or against the protocol. */
    BAD_ANSWER,
    /** It answered with more than a limit allows. The message names the limit. */
    TOO_LARGE,
    /** It was not called: its breaker is open or its queue is full. */
    NOT_CALLED,
    /** Nobody wants the answer any more. */
    CANCELLED
  }

  private final Kind kind;

  public AddonFailure(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  public static boolean is(Throwable failure, Kind kind) {
    return failure instanceof AddonFailure known && known.kind == kind;
  }

  /** The same failure, saying what it was that failed. */
  public AddonFailure of(String subject) {
    return new AddonFailure(kind, subject + " failed: " + getMessage());
  }

  static AddonFailure tooLarge(long limit) {
    return new AddonFailure(
        Kind.TOO_LARGE, "its answer is over " + limit + " bytes (inlay.limits.fragment)");
  }
}
