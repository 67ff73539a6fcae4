package dev.inlay.pages.symbol;

/** A symbol can't use its arguments. The message says what it expected. */
public final class SymbolFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  SymbolFault(String message) {
    super(message, null, false, false);
  }
}
