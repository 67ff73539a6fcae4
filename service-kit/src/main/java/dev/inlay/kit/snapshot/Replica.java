package dev.inlay.kit.snapshot;

import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.kit.service.Deadline;
import dev.inlay.kit.service.Futures;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** An immutable snapshot that is replaced whole. At most one read of the owner runs at a time. */
public final class Replica<T extends Snapshot> {
  private static final Logger LOG = Logger.getLogger(Replica.class);
  private static final Duration CATCH_UP = Duration.ofSeconds(3);

  /** Reads the owner. */
  public interface Source<T> {
    /** The owner's current snapshot; {@code known} itself if that is still current. */
    Future<T> read(@Nullable T known);
  }

  private final String name;
  private final Source<T> source;
  private volatile @Nullable T current;

  private volatile boolean failing;

  /** A revision that was waited for in vain: the owner is down, or was restored from a backup. */
  private volatile long unattainable;

  private boolean reading;
  private @Nullable Promise<Void> next;

  public Replica(String name, Source<T> source) {
    this.name = name;
    this.source = source;
  }

  /** Null until the owner has been read once. */
  public @Nullable T current() {
    return current;
  }

  public long revision() {
    T snapshot = current;
    return snapshot == null ? -1 : snapshot.revision();
  }

  /**
   * Completes, on the caller's context, once the snapshot is at least this new. It never fails: if
   * the owner can't be read in time, an older snapshot is better than no page.
   */
  public Future<Void> catchUp(long revision) {
    if (revision <= revision() || revision == unattainable) {
      return Future.succeededFuture();
    }
    return Deadline.within(CATCH_UP, Futures.here(refresh()))
        .onComplete(either -> unattainable = revision() < revision ? revision : 0)
        .otherwiseEmpty();
  }

  /** Completes after a read of the owner that starts no earlier than this call. */
  public Future<Void> refresh() {
    Promise<Void> waiting;
    synchronized (this) {
      if (next == null) {
        next = Promise.promise();
      }
      waiting = next;
    }
    readIfIdle();
    return waiting.future();
  }

  private void readIfIdle() {
    Promise<Void> waiting;
    synchronized (this) {
      if (reading || next == null) {
        return;
      }
      reading = true;
      waiting = next;
      next = null;
    }
    Future.succeededFuture()
        .compose(start -> source.read(current))
        .onComplete(result -> finish(result, waiting));
  }

  private void finish(AsyncResult<T> result, Promise<Void> waiting) {
    if (result.succeeded()) {
      current = result.result();
    }
    if (result.failed() && !failing) {
      LOG.warnf("Can't read the %s, and will keep trying: %s", name, result.cause());
    } else if (result.succeeded() && failing) {
      LOG.infof("Read the %s at revision %d", name, revision());
    }
    failing = result.failed();
    synchronized (this) {
      reading = false;
    }
    waiting.handle(result.mapEmpty());
    readIfIdle();
  }

  /** Whether the last read of the owner failed. */
  public boolean isFailing() {
    return failing;
  }
}
