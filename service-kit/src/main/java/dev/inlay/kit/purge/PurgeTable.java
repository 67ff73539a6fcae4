package dev.inlay.kit.purge;

import dev.inlay.contracts.cache.PurgeLog;
import dev.inlay.contracts.cache.Tags;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The newest purge of each tag. Reading takes no lock. */
public final class PurgeTable {
  private static final int MAX_TAGS = 100_000;

  /** What purges have done to a cached thing. */
  public enum Verdict {
    UNTOUCHED,
    STALE,
    GONE
  }

  private record Mark(long hard, long any) {}

  private final Map<String, Mark> marks = new ConcurrentHashMap<>();
  private final Deque<PurgeLog.Entry> order = new ArrayDeque<>();
  private int remembered;
  private volatile Set<String> suspended = Set.of();
  private volatile long floor;
  private volatile long head;
  private final AtomicLong generation = new AtomicLong();

  /** The newest purge known. Read it before a render starts, and give it to its {@link Voucher}. */
  public long head() {
    return head;
  }

  /** Changes whenever any verdict could. */
  public long generation() {
    return generation.get();
  }

  /** Takes in the next stretch of the log. */
  public synchronized void apply(PurgeLog log) {
    if (log.revision() == head && log.floor() <= floor) {
      return;
    }
    for (PurgeLog.Entry entry : log.entries()) {
      Mark mark = new Mark(entry.purge().soft() ? 0 : entry.number(), entry.number());
      entry
          .purge()
          .tags()
          .forEach(
              tag ->
                  marks.merge(
                      tag,
                      mark,
                      (old, added) -> new Mark(Math.max(old.hard(), added.hard()), added.any())));
      order.add(entry);
      remembered += entry.purge().tags().size();
    }
    floor = Math.max(floor, log.floor());
    while (!order.isEmpty() && (remembered > MAX_TAGS || order.getFirst().number() <= floor)) {
      forget(order.remove());
    }
    head = log.revision();
    generation.incrementAndGet();
  }

  private void forget(PurgeLog.Entry entry) {
    floor = Math.max(floor, entry.number());
    remembered -= entry.purge().tags().size();
    entry
        .purge()
        .tags()
        .forEach(
            tag ->
                marks.computeIfPresent(
                    tag, (same, mark) -> mark.any() > entry.number() ? mark : null));
  }

  /** Treats just these tags as purged at every moment, while their purge waits to be logged. */
  synchronized void suspend(Set<String> tags) {
    suspended = Set.copyOf(tags);
    generation.incrementAndGet();
  }

  /**
   * The verdict on one tag, as far as the table remembers, for something rendered after {@code
   * since}.
   */
  public Verdict verdict(String tag, long since) {
    Mark mark = marks.get(tag);
    if (suspended.contains(tag) || (mark != null && mark.hard() > since)) {
      return Verdict.GONE;
    }
    return mark != null && mark.any() > since ? Verdict.STALE : Verdict.UNTOUCHED;
  }

  Verdict verdict(List<String> tags, long since) {
    Verdict worst = verdict(Tags.EVERYTHING, since);
    for (String tag : tags) {
      worst = worse(worst, verdict(tag, since));
    }
    // The floor rises before a mark goes, so reading it last misses nothing.
    return since < floor ? Verdict.GONE : worst;
  }

  public static Verdict worse(Verdict a, Verdict b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}
