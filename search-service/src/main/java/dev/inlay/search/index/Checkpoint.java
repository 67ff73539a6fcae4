package dev.inlay.search.index;

import java.util.Set;

/**
 * How much of the log an index holds.
 *
 * @param format how its terms were made. An index of another format is built again.
 * @param log the log's identity, which a lost log's successor doesn't share
 * @param offset the next record to read
 * @param build the index answers every request for a new one that stands before this offset
 * @param asked the offset after the newest such request; 0 if there was none
 * @param stemmers those that its documents needed
 */
public record Checkpoint(
    int format, String log, long offset, long build, long asked, Set<String> stemmers) {
  public static final int FORMAT = 1;

  public static Checkpoint start(String log, long build) {
    return new Checkpoint(FORMAT, log, 0, build, 0, Set.of());
  }
}
