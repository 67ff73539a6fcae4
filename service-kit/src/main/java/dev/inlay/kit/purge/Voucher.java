package dev.inlay.kit.purge;

import java.util.List;

/**
 * A cached thing's claim to be current. Between purges a check is two reads, and each check moves
 * the claim forward, so whatever is in use outlives the log's memory.
 */
public final class Voucher {
  private record Check(long generation, long goodAt, PurgeTable.Verdict verdict) {}

  private final List<String> tags;
  private final long since;
  private volatile Check last;

  /** For something whose render began when the log's head was {@code since}. */
  public Voucher(List<String> tags, long since) {
    this.tags = List.copyOf(tags);
    this.since = since;
    this.last = new Check(-1, since, PurgeTable.Verdict.UNTOUCHED);
  }

  public List<String> tags() {
    return tags;
  }

  public long since() {
    return since;
  }

  public PurgeTable.Verdict check(PurgeTable table) {
    Check known = last;
    long generation = table.generation();
    if (known.generation() != generation) {
      long head = table.head();
      PurgeTable.Verdict verdict = table.verdict(tags, known.goodAt());
      known =
          new Check(
              generation,
              verdict == PurgeTable.Verdict.UNTOUCHED
                  ? Math.max(head, known.goodAt())
                  : known.goodAt(),
              verdict);
      last = known;
    }
    return known.verdict();
  }
}
