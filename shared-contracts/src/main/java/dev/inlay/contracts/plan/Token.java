package dev.inlay.contracts.plan;

import java.util.Arrays;
import java.util.Optional;

/**
 * A hole that the gateway fills itself, from what it knows of the visitor.
 *
 * @param authority for a form whose action names a host: the token goes in only if that is the
 *     visitor's own. Otherwise empty.
 */
public record Token(Kind kind, String authority) {

  /** What goes in its place. */
  public enum Kind {
    /** A POST form's hidden fields. */
    FORM,
    /** The same, in a part that only members see. */
    MEMBER_FORM,
    /** The CSRF token alone. */
    CSRF,
    MEMBER_NAME,
    /** The flash messages. */
    FLASH,
    /** Hides what follows from guests, up to the next of these three. */
    IF_MEMBER,
    IF_GUEST,
    END_IF
  }

  public static Token of(Kind kind) {
    return new Token(kind, "");
  }

  /** Reads {@link #text}; empty for a kind of a later release. */
  public static Optional<Token> parse(String text) {
    int space = text.indexOf(' ');
    return Arrays.stream(Kind.values())
        .filter(kind -> kind.name().equals(text.substring(0, space)))
        .findFirst()
        .map(kind -> new Token(kind, text.substring(space + 1)));
  }

  public String text() {
    return kind + " " + authority;
  }

  /** Whether a guest who gets it is given a CSRF token. */
  public boolean isCsrf() {
    return kind == Kind.FORM || kind == Kind.CSRF;
  }
}
