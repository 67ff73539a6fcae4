package dev.inlay.pages.cache;

import dev.inlay.kit.purge.PurgeTable;
import dev.inlay.kit.purge.Voucher;
import dev.inlay.pages.addon.Answer;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A cached answer. Times are in milliseconds since the epoch, so that replicas agree on them. */
public final class Kept {
  private final Answer.Whole answer;
  private final Voucher voucher;
  private final long freshUntil;
  private final long usableUntil;
  private final AtomicLong nextRefresh = new AtomicLong();
  private volatile @Nullable Reading reading;

  Kept(Answer.Whole answer, Voucher voucher, long freshUntil, long usableUntil) {
    this.answer = answer;
    this.voucher = voucher;
    this.freshUntil = freshUntil;
    this.usableUntil = usableUntil;
  }

  public Answer.Whole answer() {
    return answer;
  }

  public List<String> tags() {
    return voucher.tags();
  }

  public long freshUntil() {
    return freshUntil;
  }

  public long usableUntil() {
    return usableUntil;
  }

  long since() {
    return voucher.since();
  }

  /** The section that was last made of it. */
  public @Nullable Reading reading() {
    return reading;
  }

  public void remember(@Nullable Reading made) {
    reading = made;
  }

  /**
   * What time and purges have done to it.
   *
   * @param addressTag that of the page that wants it, whose purge takes all that is on it
   */
  public PurgeTable.Verdict judge(PurgeTable purges, String addressTag, long now) {
    PurgeTable.Verdict byAge =
        now < freshUntil
            ? PurgeTable.Verdict.UNTOUCHED
            : now < usableUntil ? PurgeTable.Verdict.STALE : PurgeTable.Verdict.GONE;
    return PurgeTable.worse(
        byAge,
        PurgeTable.worse(voucher.check(purges), purges.verdict(addressTag, voucher.since())));
  }

  /**
   * True for one caller in each pause, so that an addon that is down isn't asked on every request.
   */
  boolean claimRefresh(long now, long pause) {
    long next = nextRefresh.get();
    return now >= next && nextRefresh.compareAndSet(next, now + pause);
  }

  int weight() {
    // The section's plan is a second copy of the body.
    return 1_024
        + 2 * answer.body().length()
        + voucher.tags().stream().mapToInt(tag -> 48 + tag.length()).sum();
  }
}
