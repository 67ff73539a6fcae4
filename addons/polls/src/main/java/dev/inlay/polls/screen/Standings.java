package dev.inlay.polls.screen;

import dev.inlay.polls.PollsAddon;
import dev.inlay.polls.poll.Polls;
import dev.inlay.sdk.call.Options;
import dev.inlay.sdk.call.Visitor;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Finds where the call's visitor stands. */
@Singleton
final class Standings {
  private final Polls polls;
  private final Visitor visitor;
  private final Options options;

  Standings(Polls polls, Visitor visitor, Options options) {
    this.polls = polls;
    this.visitor = visitor;
    this.options = options;
  }

  Uni<Standing> in(long poll) {
    boolean early = options.tick(PollsAddon.EARLY_RESULTS);
    return visitor
        .member()
        .map(
            member ->
                polls
                    .choice(poll, member.id())
                    .map(
                        choice ->
                            choice
                                .map(Standing::votedFor)
                                .orElseGet(() -> Standing.undecided(early))))
        .orElseGet(() -> Uni.createFrom().item(Standing.guest(early)));
  }
}
