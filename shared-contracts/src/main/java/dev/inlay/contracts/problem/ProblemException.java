package dev.inlay.contracts.problem;

import java.util.List;

/** A refusal that is fit to show to the caller. It is an answer, so it has no stack trace. */
public class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  public ProblemException(Problem problem) {
    super(problem.detail(), null, false, false);
    this.problem = problem;
  }

  public ProblemException(int status, String detail) {
    this(Problem.of(status, detail));
  }

  public ProblemException(int status, Fault fault) {
    this(Problem.of(status, List.of(fault)));
  }

  public Problem problem() {
    return problem;
  }
}
