package dev.inlay.polls.screen;

import dev.inlay.polls.poll.Polls;
import dev.inlay.polls.protocol.Member;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

/**
 * Where a visitor stands in one poll, as the templates read it.
 *
 * @param choice the number of the option voted for, or 0
 */
record Standing(boolean member, boolean voted, int choice) {
  static final Standing GUEST = new Standing(false, false, 0);
  static final Standing UNDECIDED = new Standing(true, false, 0);

  static Standing votedFor(int option) {
    return new Standing(true, true, option);
  }

  static Uni<Standing> find(Polls polls, long poll, Optional<Member> visitor) {
    if (visitor.isEmpty()) {
      return Uni.createFrom().item(GUEST);
    }
    return polls
        .choice(poll, visitor.get().id())
        .map(choice -> choice.map(Standing::votedFor).orElse(UNDECIDED));
  }
}
