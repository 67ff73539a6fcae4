package dev.inlay.search.log;

import static java.util.Objects.requireNonNull;

import dev.inlay.search.document.Document;
import dev.inlay.search.index.Checkpoint;
import dev.inlay.search.index.Engine;
import dev.inlay.search.index.Index;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the published index up with the log, and builds a new one beside it when there is none,
 * when it is of another log or format, or when someone asked. One thread does both in turns.
 */
public final class Follower implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Follower.class);
  private static final Duration WAIT = Duration.ofMillis(250);
  private static final Duration BUILD_WAIT = Duration.ofMillis(50);
  private static final long CHECK_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final long REFRESH_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** What answers queries, and the stemmers that its documents needed. */
  public record Published(Index index, Set<String> stemmers) {}

  /**
   * How things stand on this replica.
   *
   * @param behind records of the log that the published index has yet to take in
   * @param build see {@link Checkpoint#build}
   */
  public record Status(boolean ready, long behind, long build, @Nullable Progress rebuilding) {}

  /** How far through the log a new index is. */
  public record Progress(long read, long of) {}

  private final Engine engine;
  private final Log log;
  private final Predicate<Document> obsolete;
  private final Consumer<Refusal> setAside;
  private final Runnable refill;

  private volatile @Nullable Cursor live;
  private volatile @Nullable Cursor next;
  private volatile boolean ready;
  private volatile boolean suspect;
  private volatile long goal;
  private @Nullable String identity;
  private boolean refilling;
  private boolean unrefreshed;
  private long checkedAt;
  private long refreshedAt;

  /**
   * Makes one that has not started.
   *
   * @param obsolete whether a document can never be found again
   * @param refill has every document sent again and asks for a build; run for a new log
   */
  public Follower(
      Engine engine,
      Log log,
      Predicate<Document> obsolete,
      Consumer<Refusal> setAside,
      Runnable refill) {
    this.engine = engine;
    this.log = log;
    this.obsolete = obsolete;
    this.setAside = setAside;
    this.refill = refill;
  }

  /** Null while there is no index. */
  public @Nullable Published published() {
    Cursor cursor = live;
    return cursor == null ? null : new Published(cursor.index(), cursor.at().stemmers());
  }

  public Status status() {
    Cursor current = live;
    Cursor building = next;
    long read = building == null ? 0 : building.at().offset();
    return new Status(
        ready,
        current == null ? 0 : current.behind(),
        current == null ? 0 : current.at().build(),
        building == null ? null : new Progress(read, Math.max(read, goal)));
  }

  /** Says that a query failed in the index, which is then opened and verified anew. */
  public void suspect() {
    suspect = true;
  }

  /** Does a bounded piece of work. After a failure, the next step recovers. */
  public synchronized void step() throws IOException {
    try {
      if (suspect) {
        suspect = false;
        close();
      }
      if (identity == null) {
        connect();
      }
      work(requireNonNull(identity));
    } catch (IOException | org.apache.lucene.store.AlreadyClosedException indexFailed) {
      close();
      throw indexFailed;
    } catch (RuntimeException logFailed) {
      disconnect();
      throw logFailed;
    }
  }

  /** The index is opened first, so that it answers even while the log is out of reach. */
  private void connect() throws IOException {
    if (live == null) {
      live = openPublished();
    }
    String found = log.open();
    goal = log.end();
    identity = found;
    refilling = false;
    checkedAt = System.nanoTime();
  }

  private @Nullable Cursor openPublished() throws IOException {
    Index index = engine.published();
    Checkpoint saved = index == null ? null : index.saved();
    if (index == null || saved == null || saved.format() != Checkpoint.FORMAT) {
      IOUtils.close(index);
      return null;
    }
    return new Cursor(index, saved, log, obsolete, setAside);
  }

  private void work(String identity) throws IOException {
    Cursor current = live;
    boolean following = current != null && current.at().log().equals(identity);
    if (current != null && following) {
      follow(current);
    }
    Cursor building = next;
    if (building != null && !building.at().log().equals(identity)) {
      discard(building);
      next = null;
    } else if (building != null) {
      build(building, current != null && following ? current.at().offset() : 0);
    } else if (current == null || !following) {
      begin(identity, log.end());
    } else if (current.at().asked() > current.at().build()) {
      begin(identity, current.at().asked());
    } else if (ready && current.at().asked() == 0 && !refilling) {
      refill.run();
      refilling = true;
    }
    checkNowAndThen(identity);
  }

  private void follow(Cursor current) throws IOException {
    unrefreshed |= current.advance(next == null ? WAIT : Duration.ZERO);
    boolean arrives = !ready && current.at().offset() >= goal;
    if (arrives
        || (unrefreshed
            && (current.behind() == 0 || System.nanoTime() - refreshedAt > REFRESH_NANOS))) {
      current.index().refresh();
      unrefreshed = false;
      refreshedAt = System.nanoTime();
      ready |= arrives;
    }
  }

  private void begin(String identity, long build) throws IOException {
    goal = log.end();
    String name = identity.toLowerCase(Locale.ROOT) + "-" + Checkpoint.FORMAT + "-" + build;
    next =
        new Cursor(engine.create(name), Checkpoint.start(identity, build), log, obsolete, setAside);
  }

  /** A new index takes over only once it holds all that the old one does. */
  private void build(Cursor building, long published) throws IOException {
    building.advance(BUILD_WAIT);
    goal = Math.max(goal, published);
    if (building.at().offset() < goal) {
      return;
    }
    building.save();
    building.index().refresh();
    Cursor old = live;
    live = building;
    next = null;
    discard(old);
    building.index().publish();
    ready = true;
    LOG.infof("Built an index from %d records of the log", building.at().offset());
  }

  private void checkNowAndThen(String identity) throws IOException {
    if (System.nanoTime() - checkedAt < CHECK_NANOS) {
      return;
    }
    checkedAt = System.nanoTime();
    Cursor current = live;
    if (current != null) {
      current.index().check();
    }
    if (!log.open().equals(identity)) {
      LOG.warn("The search log was lost. Every document is asked for again.");
      disconnect();
    }
  }

  private void disconnect() {
    identity = null;
    Stream.of(live, next).filter(Objects::nonNull).forEach(Cursor::pause);
  }

  private static void discard(@Nullable Cursor cursor) {
    if (cursor != null) {
      IOUtils.closeWhileHandlingException(cursor::pause, cursor.index());
    }
  }

  @Override
  public synchronized void close() {
    ready = false;
    identity = null;
    Cursor current = live;
    live = null;
    discard(current);
    discard(next);
    next = null;
  }
}
