package dev.inlay.gateway.upstream;

import io.vertx.core.http.ConnectionPoolTooBusyException;
import io.vertx.core.http.HttpClientRequest;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** How often one call may yet be sent. A new connection may lead to another replica. */
public final class Retries {
  private int failuresLeft = 2;

  /**
   * Until the balancer notices that a replica is leaving, new connections still reach it, and it
   * takes only the first call of each. So the others can be turned away many times in a row.
   */
  private int refusalsLeft = 64;

  /**
   * Counts a failure, and says whether to try again.
   *
   * @param call null if it was never opened
   */
  public boolean allowAnother(Throwable failure, @Nullable HttpClientRequest call) {
    if (failure instanceof TimeoutException || failure instanceof ConnectionPoolTooBusyException) {
      return false;
    }
    boolean refused = call != null && Receipt.isRefused(call);
    return refused ? refusalsLeft-- > 0 : failuresLeft-- > 0;
  }
}
