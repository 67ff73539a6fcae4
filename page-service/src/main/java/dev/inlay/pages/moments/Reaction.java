package dev.inlay.pages.moments;

import dev.inlay.pages.plan.Section;

/** What a listener makes of a request. */
public sealed interface Reaction {
  /** The request goes on as if nobody had listened. */
  Reaction NONE = new None();

  /** See {@link #NONE}. */
  record None() implements Reaction {}

  /** The visitor is sent to a public address. */
  record Redirect(int status, String location) implements Reaction {}

  /** An error page shows this in place of its usual text. */
  record Content(Section section) implements Reaction {}
}
