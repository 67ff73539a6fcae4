package dev.inlay.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.inlay.e2e.harness.SecondPair;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestFactory;

/**
 * A few faults on any stack. {@code -Dfaults} is a pattern for the names of others, and {@code
 * e2e-tests/faults} runs them all on a stack with two replicas.
 */
@Order(Integer.MAX_VALUE)
class FaultsIT {
  private static final String CHOSEN =
      System.getProperty("faults", "(redis|kafka) killed|(page-service|postgres) frozen");
  private static final String ROLLING = "rolling restart of ";
  private static final Duration RECOVERY = Duration.ofSeconds(30);
  private static final List<String> REPORT = new ArrayList<>();
  private static Workload load;

  @BeforeAll
  static void startTheLoad() throws IOException {
    SecondPair.stop();
    load = new Workload();
  }

  @AfterAll
  static void stopTheLoad() throws Exception {
    REPORT.add(
        "%n%d requests or more, and %d acknowledged writes."
            .formatted(
                load.probes().stream().mapToInt(Probe::attempts).sum(),
                load.ledgers().stream().mapToInt(Ledger::size).sum()));
    REPORT.add(0, "| Fault | What failed | All well after |\n|---|---|---|");
    Files.write(Path.of("target/faults.md"), REPORT);
    load.close();
  }

  @TestFactory
  Stream<DynamicTest> faults() {
    List<DynamicTest> all = new ArrayList<>();
    List<String> parts = Fault.parts();
    for (Fault.Kind kind : Fault.Kind.values()) {
      for (String part : parts) {
        Fault fault = new Fault(part, kind, !part.equals("gateway"));
        all.add(dynamicTest(fault.toString(), () -> suffer(fault)));
      }
      Fault one = new Fault("page-service", kind, false);
      all.add(dynamicTest(one.toString(), () -> suffer(one)));
    }
    for (String service : parts) {
      if (!service.matches("postgres|redis|kafka|keycloak")) {
        all.add(dynamicTest(ROLLING + service, () -> roll(service)));
      }
    }
    all.removeIf(test -> !test.getDisplayName().matches(CHOSEN));
    assertThat(all).as("the faults that match " + CHOSEN).isNotEmpty();
    all.add(dynamicTest("no acknowledged write is lost", FaultsIT::findEveryWriteAgain));
    return all.stream();
  }

  private static void suffer(Fault fault) throws Exception {
    long began = calm();
    await().untilAsserted(load::requireEveryGatewayToHoldTheCachedPage);
    Fault.Struck struck = fault.strike();
    Duration recovery = Duration.ZERO;
    try {
      long down = System.nanoTime();
      Thread.sleep(fault.kind().length().toMillis());
      if (!fault.whole()) {
        recovery = awaitRecovery(down);
      }
      if (!fault.part().equals("gateway")) {
        load.readTheCachedPageFromEveryGateway();
      }
    } finally {
      struck.undo();
    }
    Duration afterwards = awaitRecovery(System.nanoTime());
    judge(
        fault.toString(),
        began,
        fault.whole() ? afterwards : recovery,
        probe -> probe.needs(fault.part()));
  }

  private static void roll(String service) {
    long began = calm();
    Stack.inlay("restart", "--rolling", service);
    judge(ROLLING + service, began, awaitRecovery(System.nanoTime()), probe -> false);
  }

  private static void findEveryWriteAgain() throws Exception {
    calm();
    for (Ledger ledger : load.ledgers()) {
      int count = ledger.size();
      assertThat(count).isPositive();
      ledger.forgetFindings();
      await()
          .atMost(RECOVERY.multipliedBy(4))
          .ignoreExceptions()
          .untilAsserted(() -> ledger.requireFirst(count));
    }
  }

  /** Waits until all works, so that one fault is not blamed for another, and gives the time. */
  private static long calm() {
    long before = System.nanoTime() - Duration.ofSeconds(4).toNanos();
    await().atMost(RECOVERY.multipliedBy(3)).untilAsserted(() -> lastToWork(before));
    return System.nanoTime();
  }

  /** How long it took until every probe worked, and every write so far could be found. */
  private static Duration awaitRecovery(long from) {
    Map<Ledger, Integer> written =
        load.ledgers().stream().collect(Collectors.toMap(ledger -> ledger, Ledger::size));
    await()
        .atMost(RECOVERY.multipliedBy(2))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(500))
        .untilAsserted(
            () ->
                written.forEach(
                    (ledger, count) ->
                        assertThatCode(() -> ledger.requireFirst(count))
                            .doesNotThrowAnyException()));
    Duration found = Duration.ofNanos(System.nanoTime() - from);
    await().atMost(RECOVERY.multipliedBy(2)).untilAsserted(() -> lastToWork(from));
    return Collections.max(List.of(found, lastToWork(from)));
  }

  private static Duration lastToWork(long from) {
    List<Duration> times = new ArrayList<>();
    for (Probe probe : load.probes()) {
      times.add(
          probe
              .worksAfter(from)
              .orElseThrow(
                  () ->
                      new AssertionError(
                          probe.name() + " fails: " + last(probe.failuresSince(from)))));
    }
    return Collections.max(times);
  }

  private static List<String> last(List<String> failures) {
    return failures.subList(Math.max(0, failures.size() - 3), failures.size());
  }

  private static void judge(String fault, long began, Duration recovery, Predicate<Probe> mayFail) {
    List<Probe> failed =
        load.probes().stream().filter(probe -> !probe.failuresSince(began).isEmpty()).toList();
    String line =
        String.format(
            Locale.ROOT,
            "| %s | %s | %.1f s |",
            fault,
            failed.stream()
                .map(probe -> probe.name() + " (" + probe.failuresSince(began).size() + ")")
                .collect(Collectors.joining(", ")),
            recovery.toMillis() / 1000.0);
    REPORT.add(line);
    System.out.println(line);

    assertThat(load.admitted()).as("who was let in").isEmpty();
    assertThat(
            failed.stream()
                .filter(mayFail.negate())
                .map(probe -> probe.name() + ": " + last(probe.failuresSince(began))))
        .as("what should not have noticed " + fault)
        .isEmpty();
    assertThat(recovery).as("the recovery from " + fault).isLessThan(RECOVERY);
  }
}
