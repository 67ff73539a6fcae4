package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Download;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.TestAddon;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One addon or one visitor that misbehaves costs the others nothing. */
class IsolationIT {
  private static Site site;
  private static TestAddon healthy;

  @BeforeAll
  static void install() {
    site = Site.create("isolation");
    healthy =
        new TestAddon("healthy")
            .install("blocks: { healthy: { path: /block, timeoutMs: 10000 } }")
            .html("/block", "fine");
    site.page("healthy", Site.block("healthy", ""));
  }

  @AfterAll
  static void remove() {
    healthy.close();
  }

  @Test
  void anAddonThatHangs_fillsOnlyItsOwnPool_whichIsFreedWhenVisitorsLeave() {
    try (TestAddon hung =
        new TestAddon("hung").install("blocks: { hung: { path: /block, timeoutMs: 120000 } }")) {
      List<HttpServerRequest> held = hung.hold("/block");
      String page = site.page("hung", Site.block("hung", "").repeat(200));
      List<Download> visitors = Stream.generate(() -> Download.of(site, page)).limit(4).toList();
      await().until(() -> held.size() == 512);

      assertThat(site.body("/site/healthy")).isEqualTo("fine");
      assertThat(held).hasSize(512);

      visitors.forEach(Download::close);
      await().until(() -> held.stream().allMatch(call -> call.response().closed()));
      hung.html("/block", "back");
      assertThat(site.body(page)).isEqualTo("back".repeat(200));
    }
  }

  @Test
  void manyVisitorsLeaving_disturbNobodyWhoStays() {
    try (TestAddon slow =
        new TestAddon("left").install("blocks: { left: { path: /block, timeoutMs: 120000 } }")) {
      List<HttpServerRequest> held = slow.hold("/block");
      String page = site.page("left", Site.block("left", ""));
      try (Download stays = Download.of(site, page)) {
        await().until(() -> held.size() == 1);
        for (int round = 1; round <= 10; round++) {
          int calls = 1 + round * 100;
          List<Download> leaving =
              Stream.generate(() -> Download.of(site, page)).limit(100).toList();
          await().until(() -> held.size() == calls);
          leaving.forEach(Download::close);
        }
        // The registry may still hold the connection that fetched the manifest.
        await().until(() -> slow.openConnections() <= 2);
        TestAddon.html(held.get(0)).end("worth the wait");
        assertThat(stays.whole()).contains("worth the wait");
      }
    }
  }

  @Test
  void theBreaker_sparesAnAddonThatKeepsTimingOut_andClosesByItself() {
    try (TestAddon flaky =
        new TestAddon("flaky").install("blocks: { flaky: { path: /block, timeoutMs: 300 } }")) {
      flaky.hold("/block");
      assertThat(site.body(site.page("flood", Site.block("flaky", "").repeat(40))))
          .isEqualTo("fallback".repeat(40));
      flaky.forgetCalls();
      site.body("/site/flood");
      assertThat(flaky.calls("/block"))
          .as("at most the few trial calls")
          .hasSizeLessThanOrEqualTo(10);

      flaky.html("/block", "back");
      await()
          .atMost(Duration.ofSeconds(20))
          .until(() -> site.body("/site/flood").equals("back".repeat(40)));
    }
  }

  @Test
  void aSlowReader_slowsTheAddonDown_andNobodyElse() {
    long total = 1L << 30;
    AtomicLong written = new AtomicLong();
    try (TestAddon source =
        new TestAddon("source")
            .install(
                "modules: { source: { screens: { browse: { path: /file, access: public, timeoutMs: 1000 } } } }")) {
      source.on(
          "/file",
          call ->
              pour(
                  call.response().setChunked(true).putHeader("Content-Type", "video/mp4"),
                  written,
                  total));
      try (Download download = Download.paused(site, "/site/source")) {
        download.head();
        AtomicLong before = new AtomicLong(-1);
        await()
            .pollInterval(Duration.ofMillis(1_500))
            .until(() -> before.getAndSet(written.get()) == written.get());
        assertThat(written.get())
            .as("what the socket buffers on the way can hold")
            .isLessThan(64 << 20);
        IntStream.range(0, 8)
            .forEach(i -> assertThat(site.body("/site/healthy")).isEqualTo("fine"));

        download.head().resume();
        await()
            .atMost(Duration.ofSeconds(60))
            .until(() -> download.length() > before.get() + (16 << 20));
      }
      await().until(() -> source.lastCall("/file").response().closed());
    }
  }

  private static void pour(HttpServerResponse response, AtomicLong written, long total) {
    Buffer chunk = Buffer.buffer(new byte[1 << 16]);
    while (!response.closed() && !response.writeQueueFull() && written.get() < total) {
      written.addAndGet(chunk.length());
      response.write(chunk);
    }
    response.drainHandler(room -> pour(response, written, total));
  }
}
