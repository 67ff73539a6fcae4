package dev.inlay.kit.purge;

import dev.inlay.contracts.cache.PurgeLog;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.snapshot.Replicas;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.function.LongFunction;

/** Keeps a {@link PurgeTable} up with the log. */
public final class PurgeFollower {
  /** Well under the second within which every replica must see a purge. */
  private static final Duration EVERY = Duration.ofMillis(400);

  private final PurgeTable table = new PurgeTable();
  private final LongFunction<Future<PurgeLog>> log;
  private final Replica<PurgeLog> replica;

  /** Follows a log that gives what comes after a number. */
  public PurgeFollower(Replicas replicas, LongFunction<Future<PurgeLog>> log) {
    this.log = log;
    this.replica = replicas.poll("log of purges", EVERY, known -> read());
  }

  private Future<PurgeLog> read() {
    return log.apply(table.head())
        .compose(
            stretch -> {
              table.apply(stretch);
              return stretch.more() ? read() : Future.succeededFuture(stretch);
            });
  }

  public PurgeTable table() {
    return table;
  }

  /** See {@link Replica#catchUp}. */
  public Future<Void> catchUp(long number) {
    return number <= table.head() ? Future.succeededFuture() : replica.catchUp(number);
  }

  /** Whether the log could be read when it was last tried. */
  public boolean isConnected() {
    return replica.current() != null && !replica.isFailing();
  }
}
