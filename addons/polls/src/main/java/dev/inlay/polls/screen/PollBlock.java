package dev.inlay.polls.screen;

import dev.inlay.polls.PollsAddon;
import dev.inlay.polls.poll.Polls;
import dev.inlay.polls.poll.Tally;
import dev.inlay.sdk.Block;
import dev.inlay.sdk.Param;
import dev.inlay.sdk.call.Page;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;

/** The block {@code main_poll}. */
@Path("/blocks/poll")
public final class PollBlock {
  private final Polls polls;
  private final Standings standings;
  private final Page page;

  PollBlock(Polls polls, Standings standings, Page page) {
    this.polls = polls;
    this.standings = standings;
    this.page = page;
  }

  /** With no polls at all the block is empty, whereas a wrong id is an error worth logging. */
  @GET
  @Block(
      name = "main_poll",
      description = "One poll, with its form and its results.",
      fallback = "<p>Polls are resting.</p>")
  public Uni<Response> show(
      @RestQuery @DefaultValue("0") @Param(description = "The poll to show; 0 is the newest.")
          long id) {
    return id == 0
        ? polls.newest().chain(poll -> answer(poll, 204))
        : polls.find(id).chain(poll -> answer(poll, 404));
  }

  private Uni<Response> answer(Optional<Tally> found, int statusIfAbsent) {
    if (found.isEmpty()) {
      return Uni.createFrom().item(Response.status(statusIfAbsent).build());
    }
    Tally poll = found.get();
    page.tag(PollsAddon.tagOf(poll.id()));
    return standings.in(poll.id()).map(standing -> Views.block(poll, standing).withStatus(200));
  }
}
