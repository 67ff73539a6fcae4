package dev.inlay.polls.screen;

import dev.inlay.polls.poll.Polls;
import dev.inlay.polls.poll.Tally;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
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
  public Uni<Response> view(String id) {
    return show(number(id), 200, "");
  }

  @POST
  @Path("{id}/votes")
  public Uni<Response> vote(String id, @RestForm @Nullable String option) {
    int poll = number(id);
    return polls
        .vote(poll, number(option))
        .chain(
            counted ->
                counted
                    ? Uni.createFrom().item(voted(poll))
                    : show(poll, 422, "Pick one of the options below, then vote."));
  }

  private Uni<Response> show(int id, int status, String error) {
    return polls
        .find(id)
        .map(found -> found.map(poll -> page(poll, status, error)).orElseGet(Screens::missing));
  }

  private static Response page(Tally poll, int status, String error) {
    return Views.poll(poll, error).asScreen(poll.question()).status(status).build();
  }

  private static Response missing() {
    return Views.missing().asScreen("No such poll").status(404).build();
  }

  private static Response voted(int id) {
    return Response.status(303)
        .header("Location", "inlay:site:polls:view:" + id)
        .header("Inlay-Purge", "polls poll:" + id)
        .build();
  }

  private static int number(@Nullable String text) {
    return text != null && text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : NONE;
  }
}
