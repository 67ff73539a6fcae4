package dev.inlay.e2e.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How the cost of a page grows with the site, with the page, and with trouble beside it. */
final class Growth {
  private static final int TAGGED = 100_000;
  private static final int YARDSTICK_SECONDS = 2;

  private final Origin origin;
  private final InlaySite inlay;
  private final Load mixed;

  /** The cases can't take turns, and a shared machine's speed drifts. This shows by how much. */
  private final Load yardstick;

  Growth(Origin origin, InlaySite inlay) {
    this.origin = origin;
    this.inlay = inlay;
    this.mixed = Load.of(inlay.contender(), Layout.MIXED.label(), Layout.MIXED.blocks());
    this.yardstick =
        Load.of(
            new Contender("static", origin.url("/page/"), "localhost", List.of(), false),
            Layout.CACHED.label(),
            Layout.CACHED.blocks());
  }

  void run() throws IOException {
    System.out.println(
        "\n| Case | Pages a second | p50 ms | p99 ms | CPU µs a page | Slowest ms | Share of the static file |\n|---|--:|--:|--:|--:|--:|--:|");
    pageSizes();
    hangingAddon();
    siteSizes();
    purge();
  }

  private void report(String name, Load load) {
    load.warmAndCheck(Bench.setting("SETTLE", 10));
    report(name, Rounds.COUNT, () -> load.measure(Rounds.SECONDS));
  }

  private void report(String name, int count, Supplier<Load.Run> round) {
    Rounds rounds = new Rounds();
    double[] shares = new double[count];
    for (int i = 0; i < count; i++) {
      Load.Run run = round.get();
      rounds.runs().add(run);
      shares[i] = run.rate() / yardstick.measure(YARDSTICK_SECONDS).rate();
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.0f | %.3f |%n",
        name,
        rounds.cells(),
        rounds.median(Load.Run::slowest) / 1_000,
        Rounds.middle(shares));
  }

  private void pageSizes() {
    for (String kind : List.of("cached", "live")) {
      report(
          "5 " + kind + " blocks of 4 kB", inlay.page(kind + "5", blocks("/" + kind + "/", 5), ""));
      report(
          "50 " + kind + " blocks of 4 kB",
          inlay
              .page(kind + "50", blocks("/" + kind + "/", Origin.BLOCKS), "")
              .with(false, null, kind.equals("live") ? 32 : Load.CONNECTIONS));
      report(
          "5 " + kind + " blocks of 40 kB",
          inlay.page(kind + "large", blocks("/" + kind + "/large", 5), ""));
    }
  }

  private static List<String> blocks(String folder, int count) {
    return IntStream.range(0, count).mapToObj(i -> folder + i).toList();
  }

  /** Sixty-four more connections ask for a page whose block never answers, and get its fallback. */
  private void hangingAddon() throws IOException {
    origin.slow.on("/never", unanswered -> origin.slow.forgetCalls());
    inlay.install("hanging", "blocks: { hanging: { path: '" + origin.slow.url("/never") + "' } }");
    inlay.site.page("hanging", Site.block("hanging", ""));
    report("Mixed page", mixed);
    try (Visitors stuck =
        new Visitors(
            URI.create(mixed.system().pages() + "hanging"),
            mixed.system().host(),
            Load.CONNECTIONS)) {
      report("Mixed page, while an addon hangs", mixed);
      assertThat(stuck.pages()).isPositive();
    }
  }

  private void siteSizes() throws IOException {
    Load members = Load.of(inlay.contender(), Layout.FORM.label(), Layout.FORM.blocks());
    Path active = inlay.signIn(1_000);
    Internals api = new Internals("gateway");
    int addons = 0;
    int pages = 0;
    int sessions = 1_000;
    for (int scale : List.of(1, 10)) {
      for (; addons < 10 * scale; addons++) {
        inlay.install(
            "filler" + addons,
            "blocks: { filler%1$d: { path: /live/0 } }\nmodules: { filler%1$d: { screens: { browse: { path: /live/0, access: public } } } }"
                .formatted(addons));
      }
      int first = pages;
      pages = 1_000 * scale;
      api.sendAll(
          "PUT",
          pages - first,
          i -> "/api/v1/apps/bench/zones/site/pages/filler" + (first + i),
          i -> Map.of("title", "Page " + i, "format", "html", "body", Blocks.of(i, 1_024)));
      inlay.signIn(10_000 * scale - sessions);
      sessions = 10_000 * scale;
      report(
          String.format(
              Locale.ROOT,
              "Members' page, with %d addons, %,d pages and %,d sessions",
              addons,
              pages,
              sessions),
          members.with(false, active, Load.CONNECTIONS));
    }
  }

  private void purge() throws IOException {
    origin.slow.on(
        "/tagged", call -> TestAddon.html(call).putHeader("Surrogate-Key", "many").end("x"));
    inlay.install(
        "tagged",
        "blocks: { tagged: { path: '"
            + origin.slow.url("/tagged")
            + "', timeoutMs: 30000, cache: { ttl: 3600 } } }");
    int each = 200;
    for (int page = 0; page < TAGGED / each; page++) {
      String tags =
          IntStream.range(page * each, (page + 1) * each)
              .mapToObj(i -> Site.block("tagged", "param-n=" + i))
              .collect(Collectors.joining());
      assertThat(inlay.site.body(inlay.site.page("tagged", tags))).doesNotContain("fallback");
      origin.slow.forgetCalls();
    }
    report("Mixed page, beside 100,000 entries of one tag", mixed);
    // One round, since a second would find nothing left to purge.
    report("Mixed page, while that tag is purged", 1, this::measureDuringPurge);
  }

  private Load.Run measureDuringPurge() {
    CompletableFuture<Integer> purged =
        CompletableFuture.supplyAsync(
            () ->
                Stack.api().body(Map.of("tags", List.of("many"))).post("/cache/purge").statusCode(),
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS));
    Load.Run run = mixed.measure(Rounds.SECONDS);
    assertThat(purged.join()).isEqualTo(200);
    return run;
  }
}
