package dev.inlay.polls.screen;

import dev.inlay.polls.poll.Polls;
import dev.inlay.polls.poll.Tally;
import dev.inlay.polls.protocol.HeaderText;
import dev.inlay.polls.protocol.Member;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** The module {@code polls}. */
@Path("/polls")
public final class Screens {
  /** No poll and no option has this number. */
  private static final int NONE = -1;

  private final Polls polls;

  Screens(Polls polls) {
    this.polls = polls;
  }

  @GET
  public Uni<Response> browse() {
    return polls
        .latest()
        .map(
            latest ->
                Views.list(latest).asScreen("Polls").header("Surrogate-Key", "polls").build());
  }

  @GET
  @Path("{id}")
  public Uni<Response> view(String id, RoutingContext call) {
    int poll = number(id);
    return Standing.find(polls, poll, Member.of(call))
        .chain(visitor -> show(poll, visitor, 200, ""));
  }

  @POST
  @Path("{id}/votes")
  public Uni<Response> vote(String id, @RestForm @Nullable String option, RoutingContext call) {
    int poll = number(id);
    Optional<Member> voter = Member.of(call);
    // The manifest keeps guests out, but a guest's token for the other screens is valid here too.
    if (voter.isEmpty()) {
      return show(poll, Standing.GUEST, 403, "");
    }
    return polls
        .vote(poll, number(option), voter.get().id())
        .chain(counted -> counted ? Uni.createFrom().item(voted(poll)) : refuse(poll, voter));
  }

  private Uni<Response> refuse(int id, Optional<Member> voter) {
    return Standing.find(polls, id, voter)
        .chain(
            visitor ->
                visitor.voted()
                    ? Uni.createFrom().item(votedBefore(id))
                    : show(id, visitor, 422, "Pick one of the options below, then vote."));
  }

  private Uni<Response> show(int id, Standing visitor, int status, String error) {
    return polls
        .find(id)
        .map(
            found ->
                found.map(poll -> page(poll, visitor, status, error)).orElseGet(Screens::missing));
  }

  private static Response page(Tally poll, Standing visitor, int status, String error) {
    return Views.poll(poll, visitor, error).asScreen(poll.question()).status(status).build();
  }

  private static Response missing() {
    return Views.missing().asScreen("No such poll").status(404).build();
  }

  static Response voted(int id) {
    return backTo(id)
        .header("Inlay-Flash", HeaderText.encode("Thank you. Your vote is counted."))
        .header("Inlay-Purge", "polls poll:" + id)
        .build();
  }

  static Response votedBefore(int id) {
    String message = HeaderText.encode("You have already voted in this poll.");
    return backTo(id).header("Inlay-Flash", message + "; level=warn").build();
  }

  private static Response.ResponseBuilder backTo(int id) {
    return Response.status(303).header("Location", "inlay:site:polls:view:" + id);
  }

  private static int number(@Nullable String text) {
    return text != null && text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : NONE;
  }
}
