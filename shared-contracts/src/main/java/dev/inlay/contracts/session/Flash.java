package dev.inlay.contracts.session;

/** A message that is shown once, as text, on a visitor's next page. */
public record Flash(Level level, String text) {

  /** How much attention it asks for. */
  public enum Level {
    INFORM,
    NOTICE,
    WARN
  }
}
