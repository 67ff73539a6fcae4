package dev.inlay.polls.screen;

import dev.inlay.polls.poll.Tally;
import dev.inlay.sdk.answer.View;
import java.util.List;
import java.util.Map;

/** Each template, with every variable that it reads. */
final class Views {
  private Views() {}

  static View list(List<Tally> polls) {
    return new View("polls", Map.of("polls", polls));
  }

  /** The error stands above the form, unless it is empty. */
  static View poll(Tally poll, Standing visitor, String error) {
    return new View("poll", Map.of("poll", poll, "visitor", visitor, "error", error));
  }

  static View block(Tally poll, Standing visitor) {
    return new View("block", Map.of("poll", poll, "visitor", visitor));
  }

  static View missing() {
    return new View("missing", Map.of());
  }
}
