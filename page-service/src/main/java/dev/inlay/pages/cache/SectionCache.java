package dev.inlay.pages.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.kit.purge.PurgeTable;
import dev.inlay.kit.purge.PurgeTable.Verdict;
import dev.inlay.kit.purge.Purges;
import dev.inlay.kit.purge.Voucher;
import dev.inlay.kit.service.Futures;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.cache.Fetched.State;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Decides whether an answer comes from a cache or from its addon, and keeps what may be kept. */
@Singleton
public final class SectionCache {
  private static final long REFRESH_PAUSE_MS = 500;
  private static final Duration PASS = Duration.ofSeconds(30);

  /** Describe the content. Others, such as a purge or a flash message, are for one request. */
  private static final List<String> KEPT_HEADERS =
      List.of(
          "content-type",
          "content-encoding",
          "content-disposition",
          "content-language",
          "link",
          InlayHeaders.TITLE);

  /**
   * A request for an answer.
   *
   * @param addressTag see {@link Kept#judge}
   * @param patient whether to wait for a fresh answer when there is a stale one
   * @param cancellation the visitor's; it doesn't end a call that others may be waiting for
   * @param call calls the addon
   */
  public record Ask(
      SectionKey key,
      String addressTag,
      boolean patient,
      Cancellation cancellation,
      Function<Cancellation, Future<Fetched>> call) {}

  /** A miss that is being fetched, and the state of the purges when it began. */
  private record Flight(long generation, Promise<Fetched> result) {}

  private final PurgeTable purges;
  private final SharedSections shared;
  private final LongSupplier clock;
  private final Cache<SectionKey, Kept> near;
  private final Map<SectionKey, Flight> flights = new ConcurrentHashMap<>();

  /** Keys whose addon lately refused to be cached. Their calls are live, and never merged. */
  private final Cache<SectionKey, Boolean> passes =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(PASS).build();

  @Inject
  SectionCache(Purges purges, SharedSections shared, CacheSettings settings) {
    this(purges.table(), shared, settings.sectionsSize().asLongValue(), System::currentTimeMillis);
  }

  SectionCache(PurgeTable purges, SharedSections shared, long bytes, LongSupplier clock) {
    this.purges = purges;
    this.shared = shared;
    this.clock = clock;
    this.near =
        Caffeine.newBuilder()
            .maximumWeight(bytes)
            .weigher(
                (SectionKey key, Kept kept) ->
                    kept.weight() + 4 * key.address().toString().length())
            .expireAfter(
                com.github.benmanes.caffeine.cache.Expiry.writing(
                    (SectionKey key, Kept kept) ->
                        Duration.ofMillis(Math.max(0, kept.usableUntil() - clock.getAsLong()))))
            .executor(Runnable::run)
            .build();
  }

  public Future<Fetched> get(Ask ask) {
    Kept kept = near.getIfPresent(ask.key());
    Verdict verdict = judge(kept, ask);
    if (kept == null || verdict == Verdict.GONE) {
      return fetch(ask);
    }
    if (verdict == Verdict.UNTOUCHED) {
      return Future.succeededFuture(Fetched.of(kept, State.HIT));
    }
    if (ask.patient()) {
      return fetch(ask);
    }
    if (!flights.containsKey(ask.key()) && kept.claimRefresh(clock.getAsLong(), REFRESH_PAUSE_MS)) {
      Cancellation unwanted = new Cancellation();
      fetch(new Ask(ask.key(), ask.addressTag(), true, unwanted, ask.call()))
          .onComplete(either -> unwanted.cancel());
    }
    return Future.succeededFuture(Fetched.of(kept, State.STALE));
  }

  private Verdict judge(@Nullable Kept kept, Ask ask) {
    return kept == null ? Verdict.GONE : kept.judge(purges, ask.addressTag(), clock.getAsLong());
  }

  private Future<Fetched> fetch(Ask ask) {
    Future<Fetched> fetched =
        passes.getIfPresent(ask.key()) != null ? call(ask, ask.cancellation()) : fetchOnce(ask);
    return fetched.compose(
        found ->
            found.answer().status() >= 500
                ? staleOr(ask, Future.succeededFuture(found))
                : Future.succeededFuture(found),
        failure -> staleOr(ask, Future.failedFuture(failure)));
  }

  private Future<Fetched> staleOr(Ask ask, Future<Fetched> otherwise) {
    Kept kept = near.getIfPresent(ask.key());
    return kept == null || judge(kept, ask) == Verdict.GONE
        ? otherwise
        : Future.succeededFuture(Fetched.of(kept, State.STALE));
  }

  private Future<Fetched> fetchOnce(Ask ask) {
    Flight mine = new Flight(purges.generation(), Promise.promise());
    // A flight that began before a purge may bring what that purge removed.
    Flight flight =
        flights.merge(
            ask.key(),
            mine,
            (flying, same) -> flying.generation() >= mine.generation() ? flying : mine);
    if (!flight.equals(mine)) {
      return Futures.here(flight.result().future())
          .compose(
              found ->
                  isFitFor(ask, found)
                      ? Future.succeededFuture(found)
                      : call(ask, ask.cancellation()));
    }
    Cancellation own = new Cancellation();
    return lookAround(ask)
        .compose(found -> found.map(Future::succeededFuture).orElseGet(() -> call(ask, own)))
        .andThen(
            result -> {
              flights.remove(ask.key(), mine);
              mine.result().handle(result);
              // All that is left to cancel is a body that streams to this visitor alone.
              ask.cancellation().onCancel(own::cancel);
            });
  }

  /** Whether what another request fetched will do for this one. */
  private boolean isFitFor(Ask ask, Fetched found) {
    return found.state() == State.SHARED
        ? judge(found.kept(), ask) == Verdict.UNTOUCHED
        : !isPrivate(ask.key(), found.answer());
  }

  /** A fresh copy that has just arrived here, or that another replica has. */
  private Future<Optional<Fetched>> lookAround(Ask ask) {
    Kept arrived = near.getIfPresent(ask.key());
    if (arrived != null && judge(arrived, ask) == Verdict.UNTOUCHED) {
      return Future.succeededFuture(Optional.of(Fetched.of(arrived, State.SHARED)));
    }
    return shared
        .get(ask.key())
        .map(
            copy ->
                copy.filter(kept -> judge(kept, ask) != Verdict.GONE)
                    .map(kept -> keep(ask.key(), kept))
                    .filter(kept -> judge(kept, ask) == Verdict.UNTOUCHED)
                    .map(kept -> Fetched.of(kept, State.SHARED)));
  }

  private Future<Fetched> call(Ask ask, Cancellation cancellation) {
    long since = purges.head();
    return Future.succeededFuture(cancellation)
        .compose(ask.call())
        .map(found -> store(ask.key(), found, since));
  }

  private Fetched store(SectionKey key, Fetched found, long since) {
    Answer answer = found.answer();
    if (answer.status() >= 500) {
      return found.because("it is an error");
    }
    List<String> tags =
        new ArrayList<>(Tags.parse(answer.headers().getAll(InlayHeaders.SURROGATE_KEY)));
    String refusal = whyNot(key, answer, tags);
    if (refusal != null) {
      near.invalidate(key);
      if (isPrivate(key, answer)) {
        passes.put(key, true);
      }
      return found.because(refusal);
    }
    passes.invalidate(key);
    tags.addAll(List.of(Tags.addon(key.addon()), Tags.app(key.facts().app())));
    Lifetime lifetime = lifetime(key, answer);
    long freshUntil = clock.getAsLong() + lifetime.ttl() * 1_000;
    Kept kept =
        new Kept(
            trim((Answer.Whole) answer),
            new Voucher(tags, since),
            freshUntil,
            freshUntil + lifetime.stale() * 1_000);
    kept.remember(found.reading());
    if (keep(key, kept).equals(kept)) {
      shared.put(key, kept);
    }
    return Fetched.of(kept, State.MISS);
  }

  private static @Nullable String whyNot(SectionKey key, Answer answer, List<String> tags) {
    if (answer instanceof Answer.Streamed) {
      return "it is streamed";
    }
    if (answer.status() != 200 && answer.status() != 204) {
      return "its status is " + answer.status();
    }
    if (lifetime(key, answer).forbids()) {
      return "its Cache-Control forbids it";
    }
    return tags.size() > Tags.MAX_COUNT ? "it has over " + Tags.MAX_COUNT + " tags" : null;
  }

  /** Whether an answer is for the one request that fetched it. */
  private static boolean isPrivate(SectionKey key, Answer answer) {
    return answer instanceof Answer.Streamed || lifetime(key, answer).forbids();
  }

  private static Lifetime lifetime(SectionKey key, Answer answer) {
    return Lifetime.of(key.policy(), answer.headers().getAll(HttpHeaders.CACHE_CONTROL));
  }

  /**
   * Keeps the newer of this and what is there, so that a slow render never replaces a later one.
   */
  private Kept keep(SectionKey key, Kept kept) {
    return near.asMap()
        .merge(
            key,
            kept,
            (held, same) ->
                held.since() > kept.since()
                        || (held.since() == kept.since() && held.freshUntil() > kept.freshUntil())
                    ? held
                    : kept);
  }

  private static Answer.Whole trim(Answer.Whole answer) {
    MultiMap headers = HttpHeaders.headers();
    KEPT_HEADERS.forEach(name -> headers.add(name, answer.headers().getAll(name)));
    return new Answer.Whole(answer.status(), headers, answer.body());
  }
}
