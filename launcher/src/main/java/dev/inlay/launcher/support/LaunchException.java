package dev.inlay.launcher.support;

/** A failure whose message names the cause and what to do. It is printed without a stack trace. */
public final class LaunchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LaunchException(String message) {
    super(message);
  }

  public LaunchException(String message, Throwable cause) {
    super(message, cause);
  }
}
