package dev.inlay.polls.screen;

import dev.inlay.polls.poll.Polls;
import dev.inlay.polls.poll.Tally;
import io.smallrye.mutiny.Uni;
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
  public Uni<Response> show(@RestQuery long id) {
    return id == 0
        ? polls.newest().map(poll -> answer(poll, 204))
        : polls.find(id).map(poll -> answer(poll, 404));
  }

  private static Response answer(Optional<Tally> found, int statusIfAbsent) {
    return found
        .map(poll -> Views.block(poll).asBlock().header("Surrogate-Key", "poll:" + poll.id()))
        .orElseGet(() -> Response.status(statusIfAbsent))
        .build();
  }
}
