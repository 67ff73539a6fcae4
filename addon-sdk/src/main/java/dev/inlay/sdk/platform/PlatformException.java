package dev.inlay.sdk.platform;

/** Inlay, or the identity provider, refused a call or did not answer. */
public final class PlatformException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  PlatformException(int status, String message) {
    super(message);
    this.status = status;
  }

  /** 503 if there was no answer. */
  public int status() {
    return status;
  }
}
