package dev.inlay.gateway.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.session.Session;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.contracts.session.SessionCalls.Result;
import dev.inlay.contracts.session.SessionPolicy;
import io.vertx.core.Future;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CopiesTest {
  private static final SessionCalls.Open KEY = new SessionCalls.Open("main", "id");
  private long now = 1_000;
  private long endsAt = Long.MAX_VALUE;
  private int idle = 3_600;
  private int reads;
  private boolean superseded;
  private Future<SessionCalls.Changes> news = changes(true);
  private final Copies copies = new Copies(key -> read(), head -> takeNews(), () -> now);

  private static Future<SessionCalls.Changes> changes(boolean whole, String... records) {
    return Future.succeededFuture(new SessionCalls.Changes(1, List.of(records), whole));
  }

  private Future<SessionCalls.Changes> takeNews() {
    Future<SessionCalls.Changes> taken = news;
    news = taken.failed() ? taken : changes(true);
    return taken;
  }

  private Future<Result> read() {
    reads++;
    return Future.succeededFuture(
        new Result(
            new Session("record", null, 0, endsAt, "", Map.of(), false, superseded, false),
            null,
            List.of(),
            null));
  }

  /** Asks ten times a second, and gives the reads that this cost. */
  private int browse(int seconds) {
    int before = reads;
    SessionPolicy policy =
        new SessionPolicy(
            "s", SessionPolicy.SameSite.LAX, false, false, idle, 86_400, 0, false, null);
    for (int i = 0; i < seconds * 10; i++, now += 100) {
      assertThat(copies.get(KEY, policy).result().session()).isNotNull();
    }
    return reads - before;
  }

  @Test
  void aSessionThatNobodyChangesIsReadEveryTenSeconds() {
    assertThat(browse(30)).isEqualTo(3);
  }

  @Test
  void aChangeToItsRecordShowsWithinASecondAndAnothersCostsNothing() {
    browse(2);
    news = changes(true, "another");
    assertThat(browse(1)).isZero();
    news = changes(true, "record");
    assertThat(browse(1)).isPositive();
  }

  @Test
  void aGapInTheLogOutdatesEveryCopy() {
    browse(2);
    news = changes(false);
    assertThat(browse(1)).isPositive();
  }

  @Test
  void withoutTheLogACopyLastsAMoment() {
    browse(2);
    news = Future.failedFuture("down");
    assertThat(browse(7)).isEqualTo(10);
  }

  @Test
  void aCopyDoesNotOutliveItsSession() {
    endsAt = now + 2_000;
    assertThat(browse(2)).isEqualTo(1);
    assertThat(browse(1)).isPositive();
  }

  @Test
  void aRotatedIdLastsAMoment() {
    superseded = true;
    assertThat(browse(7)).isEqualTo(10);
  }

  @Test
  void aShortIdleTimeIsKeptAlive() {
    idle = 10;
    assertThat(browse(5)).isEqualTo(5);
  }
}
