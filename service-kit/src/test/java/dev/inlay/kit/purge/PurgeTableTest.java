package dev.inlay.kit.purge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.cache.PurgeLog;
import dev.inlay.kit.purge.PurgeTable.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PurgeTableTest {
  private final PurgeTable table = new PurgeTable();

  private void log(long floor, long number, boolean soft, String... tags) {
    table.apply(
        new PurgeLog(
            floor,
            number,
            List.of(new PurgeLog.Entry(number, new Purge(List.of(tags), soft))),
            false));
  }

  @Test
  void whatWasMissedBeyondTheLogsMemory_isDropped_butWhatIsInUseIsNot() {
    Voucher idle = new Voucher(List.of("a"), 1);
    Voucher busy = new Voucher(List.of("a"), 1);
    log(0, 5, false, "b");
    assertThat(busy.check(table)).isEqualTo(Verdict.UNTOUCHED);
    log(5, 9, false, "b");
    assertThat(List.of(busy.check(table), idle.check(table)))
        .containsExactly(Verdict.UNTOUCHED, Verdict.GONE);
  }

  @Test
  void aSuspendedTag_takesEvenWhatIsRenderedAfterwards() {
    table.suspend(Set.of("a"));
    assertThat(new Voucher(List.of("a"), table.head()).check(table)).isEqualTo(Verdict.GONE);
    assertThat(new Voucher(List.of("b"), table.head()).check(table)).isEqualTo(Verdict.UNTOUCHED);
  }

  @Test
  void anyHistory_neverVouchesForWhatWasPurged() {
    Random random = new Random(13);
    List<PurgeLog.Entry> history = new ArrayList<>();
    List<Voucher> vouchers = new ArrayList<>();
    for (long number = 1; number < 600; number++) {
      vouchers.add(
          new Voucher(
              List.of("t" + random.nextInt(60)), Math.max(0, table.head() - random.nextInt(3))));
      Purge purge = new Purge(List.of("t" + random.nextInt(60)), random.nextBoolean());
      history.add(new PurgeLog.Entry(number, purge));
      long floor = Math.max(0, number - 40);
      log(floor, number, purge.soft(), purge.tags().get(0));
      for (int i = 0; i < 20; i++) {
        Voucher voucher = vouchers.get(Math.max(0, vouchers.size() - 1 - random.nextInt(100)));
        Verdict truth =
            history.stream()
                .filter(
                    entry ->
                        entry.number() > voucher.since()
                            && entry.purge().tags().equals(voucher.tags()))
                .map(entry -> entry.purge().soft() ? Verdict.STALE : Verdict.GONE)
                .reduce(Verdict.UNTOUCHED, PurgeTable::worse);
        assertThat(voucher.check(table))
            .isIn(truth, voucher.since() < floor ? Verdict.GONE : truth);
      }
    }
  }
}
