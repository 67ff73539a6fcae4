package dev.inlay.e2e.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Every system on every workload, in interleaved rounds. */
final class Comparison {
  private static final int MEMBERS = 1_000;
  private static final int SLOW_PAGES = 11;

  private record Workload(String name, Layout layout, boolean gzip) {}

  private static final List<Workload> WORKLOADS =
      List.of(
          new Workload("cached", Layout.CACHED, false), new Workload("mixed", Layout.MIXED, false),
          new Workload("members", Layout.FORM, false), new Workload("live", Layout.LIVE, false),
          new Workload("cached-gzip", Layout.CACHED, true),
              new Workload("mixed-gzip", Layout.MIXED, true));

  private record Entry(Workload workload, Load load, Rounds rounds) {}

  private final Origin origin;
  private final InlaySite inlay;

  Comparison(Origin origin, InlaySite inlay) {
    this.origin = origin;
    this.inlay = inlay;
  }

  void run() throws IOException, InterruptedException {
    List<Contender> systems = new ArrayList<>(List.of(inlay.contender()));
    systems.addAll(Contender.peers(origin));
    List<Entry> entries = entries(systems, inlay.signIn(MEMBERS));
    // The JVM's compiler needs many seconds of each workload on a small machine. The peers need
    // few.
    entries.forEach(
        entry ->
            entry
                .load()
                .warmAndCheck(
                    entry.load().system().equals(systems.get(0)) ? Bench.setting("WARM", 20) : 2));
    for (int round = 0; round < Rounds.COUNT; round++) {
      entries.forEach(this::measure);
    }
    System.out.println(
        "| Workload | System | Pages a second | p50 ms | p99 ms | CPU µs a page | Inlay's rate over it |\n|---|---|--:|--:|--:|--:|--:|");
    for (Entry entry : entries) {
      Entry own =
          entries.stream()
              .filter(other -> other.workload().equals(entry.workload()))
              .findFirst()
              .orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %.2f |%n",
          entry.workload().name(),
          entry.load().system().name(),
          entry.rounds().cells(),
          own.rounds().rate() / entry.rounds().rate());
    }
    if (Bench.wants("WORKLOADS", "slow")) {
      System.out.println(
          "\n| System | Slow blocks: first byte ms | Last byte ms | Over the slowest block | Memory MB |\n|---|--:|--:|--:|--:|");
      double slowest =
          Rounds.middle(
              fetches(URI.create(origin.url("/slow/4")), "localhost").stream()
                  .mapToDouble(Fetch::lastMs)
                  .toArray());
      systems.stream().filter(Contender::composes).forEach(system -> reportSlow(system, slowest));
    }
  }

  private static List<Entry> entries(List<Contender> systems, Path cookies) {
    List<Entry> entries = new ArrayList<>();
    for (Workload workload : WORKLOADS) {
      Layout layout = workload.layout();
      for (Contender system : systems) {
        if (Bench.wants("WORKLOADS", workload.name())
            && (system.composes() || layout == Layout.CACHED)) {
          Load load =
              Load.of(system, layout.label(), layout.blocks())
                  .with(workload.gzip(), layout == Layout.FORM ? cookies : null, Load.CONNECTIONS);
          entries.add(new Entry(workload, load, new Rounds()));
        }
      }
    }
    return entries;
  }

  /**
   * A system that answered a live block from a cache, or with a fallback, would have called the
   * origin less.
   */
  private void measure(Entry entry) {
    long before = origin.requests();
    Load.Run run = entry.load().measure(Rounds.SECONDS);
    assertThat(origin.requests() - before)
        .as("calls to the origin by " + entry.load().system().name())
        .isGreaterThanOrEqualTo(run.pages() * entry.workload().layout().liveBlocks());
    entry.rounds().runs().add(run);
  }

  private static void reportSlow(Contender system, double slowest) {
    List<Fetch> pages = fetches(URI.create(system.pages() + Layout.SLOW.label()), system.host());
    List<String> parts = Layout.SLOW.blocks().stream().map(Origin::block).toList();
    pages.forEach(page -> assertThat(page.text()).as(system.name()).containsSubsequence(parts));
    double last = Rounds.middle(pages.stream().mapToDouble(Fetch::lastMs).toArray());
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.0f | %.2f | %,d |%n",
        system.name(),
        Rounds.middle(pages.stream().mapToDouble(Fetch::firstMs).toArray()),
        last,
        last / slowest,
        Usage.megabytes(system.roots()));
  }

  private static List<Fetch> fetches(URI address, String host) {
    List<Fetch> pages = new ArrayList<>();
    try {
      while (pages.size() < SLOW_PAGES) {
        pages.add(Fetch.of(address, host, false, null));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pages;
  }
}
