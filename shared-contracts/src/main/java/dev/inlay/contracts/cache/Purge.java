package dev.inlay.contracts.cache;

import java.util.Collection;
import java.util.List;

/**
 * An order to forget whatever has one of some tags.
 *
 * @param soft whether it only goes stale, and may be served while it is rendered again
 */
public record Purge(List<String> tags, boolean soft) {
  /** Each CloudEvent published here is a purge, with the API's body as its data. */
  public static final String TOPIC = "inlay.purges";

  /** A hard purge. Too many tags become a purge of everything, which is never wrong. */
  public static Purge hard(Collection<String> tags) {
    return new Purge(
        tags.size() > Tags.MAX_COUNT ? List.of(Tags.EVERYTHING) : List.copyOf(tags), false);
  }
}
