package dev.inlay.contracts.cache;

import dev.inlay.contracts.wire.Snapshot;
import java.util.List;

/**
 * A stretch of the log of purges.
 *
 * @param floor the log has forgotten purges up to this number
 * @param revision the number that this stretch reaches
 * @param more whether the log goes on past it
 */
public record PurgeLog(long floor, long revision, List<Entry> entries, boolean more)
    implements Snapshot {

  /** A purge and its number. Numbers rise, with gaps. */
  public record Entry(long number, Purge purge) {}
}
