package dev.inlay.registry.callback;

import dev.inlay.contracts.problem.ProblemException;

/** The addon did not accept a callback: a 502 that says why. */
public final class CallbackFailure extends ProblemException {
  private static final long serialVersionUID = 1;

  CallbackFailure(Target target, String reason) {
    super(
        502,
        "The %s callback to %s failed: %s."
            .formatted(target.event().label(), target.url(), reason));
  }
}
