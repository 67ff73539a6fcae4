package dev.inlay.registry.fetch;

import io.vertx.core.http.HttpClosedException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import javax.net.ssl.SSLException;

/** Why an addon gave no usable answer, as a phrase for the administrator who asked. */
public final class FetchFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public FetchFailure(String reason) {
    super(reason, null, false, false);
  }

  static FetchFailure tooLarge(int limit) {
    return new FetchFailure("it is over the limit of " + limit + " bytes (inlay.limits.manifest)");
  }

  /** Leaves out the failure's own message, which may quote what the other side sent. */
  public static FetchFailure of(Throwable failure) {
    if (failure instanceof ConnectException) {
      return new FetchFailure("the connection was refused or failed");
    }
    if (failure instanceof UnknownHostException) {
      return new FetchFailure("its host name is unknown");
    }
    if (failure instanceof SSLException) {
      return new FetchFailure("TLS failed; check the scheme and the certificate");
    }
    if (failure instanceof HttpClosedException) {
      return new FetchFailure("the connection closed before the answer was complete");
    }
    return new FetchFailure(
        "no valid HTTP answer came (" + failure.getClass().getSimpleName() + ")");
  }
}
