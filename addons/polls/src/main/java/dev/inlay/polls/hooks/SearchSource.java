package dev.inlay.polls.hooks;

import dev.inlay.contracts.event.CloudEvent;
import dev.inlay.polls.PollsAddon;
import dev.inlay.polls.poll.Polls;
import dev.inlay.polls.poll.Tally;
import dev.inlay.sdk.Subscribe;
import dev.inlay.sdk.platform.SearchDocument;
import dev.inlay.sdk.platform.SearchIndex;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.stream.Collectors;

/** Sends the polls to search whenever it asks, as it does after an install. */
@Path("/events/reindex")
public final class SearchSource {
  private static final int MOST = 10_000;

  /** A poll's words never change. */
  private static final long VERSION = 1;

  private final Polls polls;
  private final SearchIndex index;

  SearchSource(Polls polls, SearchIndex index) {
    this.polls = polls;
    this.index = index;
  }

  @POST
  @Subscribe(name = "reindex", types = SearchIndex.REINDEX, timeoutMs = 30_000)
  public Uni<Void> reindex(CloudEvent event) {
    if (!event.data().path("addon").asText(PollsAddon.NAME).equals(PollsAddon.NAME)) {
      return Uni.createFrom().voidItem();
    }
    return polls
        .latest(MOST)
        .chain(all -> index.put(all.stream().map(SearchSource::document).toList()));
  }

  private static SearchDocument document(Tally poll) {
    String answers =
        poll.options().stream().map(Tally.Share::label).collect(Collectors.joining(". "));
    return new SearchDocument(
        "poll",
        String.valueOf(poll.id()),
        VERSION,
        poll.question(),
        answers,
        PollsAddon.linkTo(poll.id()));
  }
}
