package dev.inlay.polls;

import static dev.inlay.contracts.manifest.Option.Type.INTEGER;
import static dev.inlay.contracts.manifest.Option.Type.TICK;
import static dev.inlay.contracts.manifest.Option.Type.TRANSLINE;

import dev.inlay.sdk.Addon;
import dev.inlay.sdk.Option;

/** The head of the manifest. */
@Addon(
    name = PollsAddon.NAME,
    version = "1.2.0",
    description = "Asks members a question, and shows how they answered.",
    assets = "assets",
    stylesheets = "/assets/polls.css",
    languages = "languages",
    searchTypes = @Addon.SearchType(name = "poll", title = "Polls"),
    options = {
      @Option(
          name = PollsAddon.EARLY_RESULTS,
          type = TICK,
          defaultValue = "true",
          category = "Polls",
          title = "Show results before voting",
          description = "Off, only those who have voted see how the votes are shared."),
      @Option(
          name = PollsAddon.LISTED,
          type = INTEGER,
          defaultValue = "100",
          min = 1,
          max = 100,
          category = "Polls",
          title = "Polls in the list"),
      @Option(
          name = PollsAddon.THANKS,
          type = TRANSLINE,
          max = 200,
          category = "Polls",
          title = "Message after a vote",
          description = "Empty for the usual one.")
    })
public final class PollsAddon {
  public static final String NAME = "polls";

  public static final String EARLY_RESULTS = "early_results";
  public static final String LISTED = "listed";
  public static final String THANKS = "thanks";

  /** The cache tag of everything that counts votes across polls. */
  public static final String ALL = "polls";

  PollsAddon() {}

  /** A poll's cache tag, and the subject of its events. */
  public static String tagOf(long poll) {
    return "poll:" + poll;
  }

  /** A poll's page-link. */
  public static String linkTo(long poll) {
    return "site:polls:view:" + poll;
  }
}
