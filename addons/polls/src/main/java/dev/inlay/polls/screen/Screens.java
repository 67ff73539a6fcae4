package dev.inlay.polls.screen;

import dev.inlay.contracts.manifest.Vary;
import dev.inlay.polls.PollsAddon;
import dev.inlay.polls.poll.Polls;
import dev.inlay.polls.poll.Tally;
import dev.inlay.sdk.Cached;
import dev.inlay.sdk.Screen;
import dev.inlay.sdk.answer.Redirect;
import dev.inlay.sdk.answer.View;
import dev.inlay.sdk.call.Flash;
import dev.inlay.sdk.call.Options;
import dev.inlay.sdk.call.Page;
import dev.inlay.sdk.call.Strings;
import dev.inlay.sdk.call.Visitor;
import dev.inlay.sdk.platform.Events;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** The module {@code polls}. */
@Path("/polls")
public final class Screens {
  private static final Logger LOG = Logger.getLogger(Screens.class);

  /** No poll and no option has this number. */
  private static final int NONE = -1;

  private final Polls polls;
  private final Standings standings;
  private final Visitor visitor;
  private final Options options;
  private final Strings strings;
  private final Page page;
  private final Flash flash;
  private final Events events;

  Screens(
      Polls polls,
      Standings standings,
      Visitor visitor,
      Options options,
      Strings strings,
      Page page,
      Flash flash,
      Events events) {
    this.polls = polls;
    this.standings = standings;
    this.visitor = visitor;
    this.options = options;
    this.strings = strings;
    this.page = page;
    this.flash = flash;
    this.events = events;
  }

  @GET
  @Screen(access = "public", entry = "POLLS")
  @Cached(ttl = 300, stale = 3600, vary = Vary.LANGUAGE)
  public Uni<View> browse() {
    page.title(strings.get("POLLS")).tag(PollsAddon.ALL);
    return polls.latest((int) options.integer(PollsAddon.LISTED)).map(Views::list);
  }

  @GET
  @Path("{id}")
  @Screen(name = "view", access = "public")
  public Uni<Response> view(String id) {
    int poll = number(id);
    return standings.in(poll).chain(standing -> show(poll, standing, 200, ""));
  }

  @POST
  @Path("{id}/votes")
  @Screen(name = "vote", access = "member")
  public Uni<Response> vote(String id, @RestForm @Nullable String option) {
    int poll = number(id);
    int choice = number(option);
    return polls
        .vote(poll, choice, visitor.requireMember().id())
        .chain(counted -> counted ? Uni.createFrom().item(thank(poll, choice)) : refuse(poll));
  }

  private Response thank(int poll, int choice) {
    String thanks = options.has(PollsAddon.THANKS) ? options.text(PollsAddon.THANKS) : "";
    flash.inform(thanks.isBlank() ? strings.get("THANKS") : thanks);
    page.purge(PollsAddon.ALL, PollsAddon.tagOf(poll));
    // The vote is counted, so the voter neither waits for its event nor hears of a failure.
    events
        .publish(
            "polls.voted",
            PollsAddon.tagOf(poll),
            Map.of("app", visitor.app(), "poll", poll, "option", choice))
        .subscribe()
        .with(
            published -> {},
            failure -> LOG.warnf("A vote's event was not published: %s", failure.getMessage()));
    return Redirect.to(PollsAddon.linkTo(poll));
  }

  private Uni<Response> refuse(int poll) {
    return standings
        .in(poll)
        .chain(
            standing -> {
              if (!standing.voted()) {
                return show(poll, standing, 422, strings.get("PICK_ONE"));
              }
              flash.warn(strings.get("VOTED_BEFORE"));
              return Uni.createFrom().item(Redirect.to(PollsAddon.linkTo(poll)));
            });
  }

  private Uni<Response> show(int id, Standing standing, int status, String error) {
    return polls
        .find(id)
        .map(
            found -> {
              page.title(found.map(Tally::question).orElseGet(() -> strings.get("MISSING")));
              return found
                  .map(poll -> Views.poll(poll, standing, error).withStatus(status))
                  .orElseGet(() -> Views.missing().withStatus(404));
            });
  }

  private static int number(@Nullable String text) {
    return text != null && text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : NONE;
  }
}
