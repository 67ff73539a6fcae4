package dev.inlay.polls.screen;

import dev.inlay.polls.poll.Polls;
import dev.inlay.polls.poll.Tally;
import dev.inlay.polls.protocol.Member;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;

/** The block {@code main_poll}. */
@Path("/blocks/poll")
public final class PollBlock {
  private final Polls polls;

  PollBlock(Polls polls) {
    this.polls = polls;
  }

  /** With no polls at all the block is empty, whereas a wrong id is an error worth logging. */
  @GET
  public Uni<Response> show(@RestQuery long id, RoutingContext call) {
    Optional<Member> visitor = Member.of(call);
    return id == 0
        ? polls.newest().chain(poll -> answer(poll, visitor, 204))
        : polls.find(id).chain(poll -> answer(poll, visitor, 404));
  }

  private Uni<Response> answer(
      Optional<Tally> found, Optional<Member> visitor, int statusIfAbsent) {
    if (found.isEmpty()) {
      return Uni.createFrom().item(Response.status(statusIfAbsent).build());
    }
    Tally poll = found.get();
    return Standing.find(polls, poll.id(), visitor)
        .map(
            standing ->
                Views.block(poll, standing)
                    .asBlock()
                    .header("Surrogate-Key", "poll:" + poll.id())
                    .build());
  }
}
