package dev.inlay.contracts.problem;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a document.
 *
 * @param field the path to it, such as {@code blocks.main_poll.timeoutMs} or {@code hostnames[1]}
 * @param value what was there, shortened; null if nothing was
 * @param expected what should have been there, as a phrase that follows "expected"
 */
public record Fault(String field, @Nullable String value, String expected) {
  private static final int SHOWN = 200;

  public Fault {
    if (value != null && value.length() > SHOWN) {
      value = value.substring(0, SHOWN) + "…";
    }
  }

  /** The fault as one phrase. */
  public String describe() {
    String found = value == null ? " is missing" : " is '" + value + "'";
    return field + found + ", expected " + expected;
  }
}
