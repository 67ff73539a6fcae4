package dev.inlay.polls.hooks;

import dev.inlay.polls.PollsAddon;
import dev.inlay.polls.poll.Polls;
import dev.inlay.polls.poll.Totals;
import dev.inlay.sdk.Hook;
import dev.inlay.sdk.answer.HookItems;
import dev.inlay.sdk.answer.HookItems.Link;
import dev.inlay.sdk.answer.HookItems.Statistic;
import dev.inlay.sdk.call.Strings;
import dev.inlay.sdk.platform.ItemCache;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.List;

/** Answers Inlay's own hook points. */
@Path("/hooks")
public final class SiteHooks {
  private static final Duration KEEP_TOTALS = Duration.ofMinutes(5);
  private static final int IN_SITEMAP = 10_000;

  /** Whose profile is being shown. */
  public record Profile(String member) {}

  private final Polls polls;
  private final ItemCache cache;
  private final Strings strings;

  SiteHooks(Polls polls, ItemCache cache, Strings strings) {
    this.polls = polls;
    this.cache = cache;
    this.strings = strings;
  }

  @POST
  @Path("statistics")
  @Hook("statistics")
  public Uni<HookItems> statistics() {
    return cache
        .getOrCompute("totals", Totals.class, KEEP_TOTALS, List.of(PollsAddon.ALL), polls::totals)
        .map(
            totals ->
                HookItems.of(
                    new Statistic(strings.get("POLLS"), totals.polls()),
                    new Statistic(strings.get("VOTES_CAST"), totals.votes())));
  }

  @POST
  @Path("profile-links")
  @Hook("profile_links")
  public Uni<HookItems> profileLinks(Profile profile) {
    return polls
        .votesBy(profile.member())
        .map(votes -> HookItems.of(new Link(strings.get("VOTED_IN", votes), "site:polls")));
  }

  @POST
  @Path("sitemap")
  @Hook("sitemap")
  public Uni<HookItems> sitemap() {
    return polls
        .latest(IN_SITEMAP)
        .map(
            all ->
                new HookItems(
                    all.stream()
                        .map(
                            poll ->
                                new Link(
                                    poll.question(), PollsAddon.linkTo(poll.id()), "site:polls"))
                        .toList()));
  }
}
