package dev.inlay.pages.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.cache.PurgeLog;
import dev.inlay.contracts.manifest.CachePolicy;
import dev.inlay.kit.purge.PurgeTable;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.addon.Facts;
import dev.inlay.pages.cache.Fetched.State;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectionCacheTest {
  private static final CachePolicy POLICY = new CachePolicy(60, 600, List.of());

  private final PurgeTable purges = new PurgeTable();
  private final Map<SectionKey, Kept> shelf = new HashMap<>();
  private final List<Promise<Fetched>> calls = new ArrayList<>();
  private long now = 1_000_000;
  private final SectionCache cache = replica(1 << 20);

  private SectionCache replica(long bytes) {
    SharedSections shared =
        new SharedSections() {
          @Override
          public Future<Optional<Kept>> get(SectionKey key) {
            return Future.succeededFuture(Optional.ofNullable(shelf.get(key)));
          }

          @Override
          public void put(SectionKey key, Kept kept) {
            shelf.put(key, kept);
          }
        };
    return new SectionCache(purges, shared, bytes, () -> now);
  }

  private Future<Fetched> ask(SectionCache from, String path) {
    SectionKey key =
        new SectionKey(
            "addon",
            1,
            URI.create("http://addon" + path),
            new Facts("app", null, null, null, null, null, null, null),
            POLICY,
            "");
    return from.get(
        new SectionCache.Ask(
            key,
            "page",
            false,
            new Cancellation(),
            cancellation -> {
              calls.add(Promise.promise());
              return calls.get(calls.size() - 1).future();
            }));
  }

  private Future<Fetched> ask() {
    return ask(cache, "/");
  }

  private void answer(int call, int status, String body, String... cacheControl) {
    MultiMap headers =
        HttpHeaders.headers()
            .add("surrogate-key", "tag")
            .add("cache-control", List.<String>of(cacheControl));
    calls
        .get(call)
        .complete(Fetched.live(new Answer.Whole(status, headers, Buffer.buffer(body)), null, ""));
  }

  private void purge(String tag, boolean soft) {
    long number = purges.head() + 1;
    purges.apply(
        new PurgeLog(
            0, number, List.of(new PurgeLog.Entry(number, new Purge(List.of(tag), soft))), false));
  }

  private static String shown(Future<Fetched> fetched) {
    return fetched.result().state() + " " + ((Answer.Whole) fetched.result().answer()).body();
  }

  private void fill() {
    ask();
    answer(0, 200, "old");
  }

  @Test
  void missesShareOneCall_andAnotherReplicaNeedsNone() {
    List<Future<Fetched>> waiting = List.of(ask(), ask(), ask());
    answer(0, 200, "a");
    assertThat(waiting).allMatch(fetched -> shown(fetched).equals("MISS a"));
    assertThat(shown(ask())).isEqualTo("HIT a");
    assertThat(shown(ask(replica(1 << 20), "/"))).isEqualTo("SHARED a");
    assertThat(calls).hasSize(1);
  }

  @Test
  void aRenderThatAPurgeOvertook_isNeitherJoinedNorKept() {
    Future<Fetched> before = ask();
    purge("tag", false);
    Future<Fetched> after = ask();
    answer(1, 200, "new");
    answer(0, 200, "old");
    assertThat(
            List.of(shown(before), shown(after), shown(ask()), shown(ask(replica(1 << 20), "/"))))
        .containsExactly("MISS old", "MISS new", "HIT new", "SHARED new");
  }

  @Test
  void staleContent_isServedWhileOneRefreshRuns_whichIsTriedAgainIfItDies() {
    fill();
    now += 61_000;
    assertThat(List.of(shown(ask()), shown(ask()))).containsOnly("STALE old");
    assertThat(calls).hasSize(2);

    calls.get(1).fail("down");
    now += 1_000;
    assertThat(shown(ask())).isEqualTo("STALE old");
    answer(2, 500, "error");
    now += 1_000;
    assertThat(shown(ask())).isEqualTo("STALE old");
    answer(3, 200, "new");
    assertThat(shown(ask())).isEqualTo("HIT new");
  }

  @Test
  void pastItsStaleTime_orPurgedHard_aCopyStandsInForNothing() {
    fill();
    purge("tag", true);
    assertThat(shown(ask())).isEqualTo("STALE old");
    purge("tag", false);
    Future<Fetched> purged = ask();
    calls.get(2).fail("down");
    assertThat(purged.failed()).isTrue();

    ask(cache, "/other");
    answer(3, 200, "other");
    now += 661_000;
    assertThat(ask(cache, "/other").isComplete()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-store", "private", "No-Cache", "max-age=0", "public, s-maxage=0"})
  void anAnswerThatForbidsCaching_isNotSharedEvenWithThoseWhoWaited(String header) {
    Future<Fetched> first = ask();
    Future<Fetched> second = ask();
    answer(0, 200, "first", header);
    answer(1, 200, "second", header);
    ask();
    ask();
    assertThat(List.of(shown(first), shown(second))).containsExactly("LIVE first", "LIVE second");
    assertThat(calls).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({"max-age=5, 5000", "'public, max-age=9999', 60000"})
  void cacheControl_shortensButNeverLengthens(String header, long millis) {
    Future<Fetched> fetched = ask();
    answer(0, 200, "a", header);
    assertThat(fetched.result().kept().freshUntil() - now).isEqualTo(millis);
  }

  @Test
  void aFloodOfUniqueAddresses_leavesWhatIsHot() {
    SectionCache small = replica(200_000);
    for (int i = 0; i < 5_000; i++) {
      for (String path : i % 50 == 0 || i < 10 ? List.of("/hot", "/" + i) : List.of("/" + i)) {
        if (!ask(small, path).isComplete()) {
          answer(calls.size() - 1, 200, "x".repeat(2_000));
        }
      }
    }
    assertThat(calls).hasSize(5_001);
    assertThat(ask(small, "/hot").result().state()).isEqualTo(State.HIT);
    assertThat(
            IntStream.range(0, 5_000)
                .filter(i -> ask(small, "/" + i).result().state() == State.HIT)
                .count())
        .isLessThan(100);
  }
}
