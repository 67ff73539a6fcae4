package dev.inlay.registry.callback;

import dev.inlay.contracts.problem.ProblemException;
import java.net.URI;

/** An addon did not accept a call of the registry's: a 502 that says why. */
public final class CallbackFailure extends ProblemException {
  private static final long serialVersionUID = 1;

  /** {@code what} is a phrase such as "install callback". */
  public CallbackFailure(String what, URI url, String reason) {
    super(502, "The %s to %s failed: %s.".formatted(what, url, reason));
  }
}
