package dev.inlay.gateway.session;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.session.Session;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.contracts.session.SessionCalls.Result;
import dev.inlay.contracts.session.SessionPolicy;
import dev.inlay.kit.service.Futures;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;

/**
 * This gateway's copies of sessions. A copy is good for a moment by itself, and for some seconds
 * more while the log of changes, read within that same moment, doesn't name its record. So a change
 * shows within a second, and a busy member costs a read only now and then.
 */
final class Copies {
  static final long MOMENT_MS = 700;
  private static final long LONGEST_MS = 10_000;
  private static final long POLL_MS = 300;
  private static final long MAX_BYTES = 32 << 20;

  /** What a read found, and when it began. */
  private record Copy(Result result, long asked) {}

  private final Function<SessionCalls.Open, Future<Result>> store;
  private final LongFunction<Future<SessionCalls.Changes>> log;
  private final LongSupplier clock;
  private final AsyncCache<SessionCalls.Open, Copy> copies =
      Caffeine.newBuilder()
          .maximumWeight(MAX_BYTES)
          .weigher(Copies::weigh)
          .expireAfterWrite(Duration.ofMillis(LONGEST_MS))
          .executor(Runnable::run)
          .buildAsync();

  /** By record, when its change was heard of. The log's length and the copies' life bound it. */
  private final Cache<String, Long> changed =
      Caffeine.newBuilder()
          .expireAfterWrite(Duration.ofMillis(LONGEST_MS))
          .executor(Runnable::run)
          .build();

  private final AtomicLong nextPoll = new AtomicLong();
  private volatile long head;

  /** The log has been followed without a gap from the first of these times to the second. */
  private volatile long followedFrom;

  private volatile long followedTo;

  Copies(
      Function<SessionCalls.Open, Future<Result>> store,
      LongFunction<Future<SessionCalls.Changes>> log,
      LongSupplier clock) {
    this.store = store;
    this.log = log;
    this.clock = clock;
  }

  private static int weigh(SessionCalls.Open key, Copy copy) {
    Session session = copy.result().session();
    return 1_024
        + (session == null || session.values().isEmpty()
            ? 0
            : 8 * session.values().toString().length());
  }

  /** A good copy, or else a read that all who ask meanwhile share. */
  Future<Result> get(SessionCalls.Open key, SessionPolicy policy) {
    long now = clock.getAsLong();
    pollIfDue(now);
    CompletableFuture<Copy> held = copies.getIfPresent(key);
    if (held != null && held.isDone() && !held.isCompletedExceptionally()) {
      if (isGood(held.join(), policy, now)) {
        return Future.succeededFuture(held.join().result());
      }
      copies.asMap().remove(key, held);
    }
    return Futures.shared(copies, key, () -> store.apply(key).map(result -> new Copy(result, now)))
        .map(Copy::result);
  }

  void forget(SessionCalls.Open key) {
    copies.synchronous().invalidate(key);
  }

  void forgetAll() {
    copies.synchronous().invalidateAll();
  }

  /** Only a read starts the idle time again, and the log says nothing of what merely expires. */
  private boolean isGood(Copy copy, SessionPolicy policy, long now) {
    long age = now - copy.asked();
    if (age < MOMENT_MS) {
      return age >= 0;
    }
    Session session = copy.result().session();
    if (session == null
        || session.superseded()
        || session.renewalDue()
        || now >= session.endsAt()
        || age >= Math.min(LONGEST_MS, policy.idle() * 100L)
        || now - followedTo >= MOMENT_MS
        || copy.asked() <= followedFrom) {
      return false;
    }
    Long heard = changed.getIfPresent(session.record());
    return heard == null || heard < copy.asked();
  }

  /** Visitors drive this, so a gateway with none leaves the session service alone. */
  private void pollIfDue(long now) {
    long next = nextPoll.get();
    if (now >= next && nextPoll.compareAndSet(next, Long.MAX_VALUE)) {
      log.apply(head)
          .onSuccess(stretch -> take(stretch, now))
          .onComplete(either -> nextPoll.set(now + POLL_MS));
    }
  }

  private void take(SessionCalls.Changes stretch, long asked) {
    long now = clock.getAsLong();
    if (!stretch.whole()) {
      followedFrom = now;
    }
    stretch.records().forEach(record -> changed.put(record, now));
    head = stretch.head();
    followedTo = asked;
  }
}
