package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Burst;
import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.vertx.core.http.HttpServerRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Pages that come from a plan at the same moment share one call for their holes. */
class HolesIT {
  private static final int PAGES = 80;
  private static final List<String> USERS = List.of("admin", "editor", "member");
  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void install() {
    site = Site.create("holes");
    addon =
        new TestAddon("holes")
            .install(
                """
                blocks:
                  holes_live: { path: /live, timeoutMs: 30000 }
                  holes_cached: { path: /cached, timeoutMs: 30000, cache: { ttl: 3600 } }
                """);
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  /** A page of two live blocks, once the gateway has its plan and knows its holes to be small. */
  private static String planned(String name) {
    addon.html("/live", "x");
    String live = Site.block("holes_live", "");
    String page = site.page(name, "[" + live + "|" + live + "]");
    await().until(() -> site.guest().get(page).header("Cache-Status").contains("hit"));
    return page;
  }

  private static String traceOf(int visitor) {
    return "%032x".formatted(visitor + 1);
  }

  private static String traceOf(HttpServerRequest call) {
    return call.getHeader("traceparent").substring(3, 35);
  }

  private static Burst burst(String page) {
    List<String> tokens = USERS.stream().map(Stack::token).toList();
    return new Burst(
        site,
        page,
        PAGES,
        visitor ->
            Map.of(
                "traceparent",
                "00-" + traceOf(visitor) + "-0000000000000001-00",
                "authorization",
                "Bearer " + tokens.get(visitor % tokens.size())));
  }

  @Test
  void everyVisitorGetsTheirOwnBlocks_inWhateverOrderAndSizeTheyArrive() {
    String page = planned("own");
    List<HttpServerRequest> held = addon.hold("/live");
    try (Burst burst = burst(page)) {
      await().until(() -> held.size() == 2 * PAGES);
      List<HttpServerRequest> shuffled = new ArrayList<>(held);
      Collections.shuffle(shuffled, new Random(1));
      for (HttpServerRequest call : shuffled) {
        int visitor = Integer.parseInt(traceOf(call), 16) - 1;
        TestAddon.html(call)
            .end(call.getHeader("Inlay-Groups") + " " + traceOf(call).repeat(timesFor(visitor)));
      }

      for (int visitor = 0; visitor < PAGES; visitor++) {
        String groups = List.of("administrators", "editors", "").get(visitor % USERS.size());
        String own = groups + " " + traceOf(visitor).repeat(timesFor(visitor));
        assertThat(burst.body(visitor)).contains(own + "|").contains(own + "]");
      }
    }
  }

  private static int timesFor(int visitor) {
    return visitor % 10 == 0 ? 10_000 : 1;
  }

  @Test
  void thoseWhoLeaveOrWhoseBlocksFail_disturbNobodyBesideThem() {
    String page = planned("leaving");
    List<HttpServerRequest> held = addon.hold("/live");
    try (Burst burst = burst(page)) {
      await().until(() -> held.size() == 2 * PAGES);
      IntStream.range(2, PAGES).forEach(burst::leave);
      for (HttpServerRequest call : held) {
        if (!call.response().closed()) {
          TestAddon.html(call)
              .setStatusCode(traceOf(call).equals(traceOf(0)) ? 500 : 200)
              .end("fine");
        }
      }

      assertThat(burst.body(0)).contains("[fallback|fallback]");
      assertThat(burst.body(1)).contains("[fine|fine]");
    }
  }

  @Test
  void whenAllHaveLeft_theirCallsAreEnded() {
    String page = planned("deserted");
    List<HttpServerRequest> held = addon.hold("/live");
    try (Burst burst = burst(page)) {
      await().until(() -> held.size() == 2 * PAGES);
      IntStream.range(0, PAGES).forEach(burst::leave);

      await().until(() -> held.stream().allMatch(call -> call.response().closed()));
    }
  }

  @Test
  void aHolesPurgeAndMessage_areDoneWhenItsPageEnds() {
    AtomicInteger version = new AtomicInteger();
    addon.on(
        "/cached",
        call -> TestAddon.html(call).putHeader("Surrogate-Key", "holes").end("v" + version.get()));
    String cached = site.page("cached", Site.block("holes_cached", ""));
    String page = planned("purging");
    Person member = Person.signedIn(site, "member");
    assertThat(member.body(cached)).endsWith("v0");
    version.incrementAndGet();
    addon.on(
        "/live",
        call ->
            TestAddon.html(call)
                .putHeader("Inlay-Purge", "holes")
                .putHeader("Inlay-Flash", "Noted")
                .end("x"));

    assertThat(member.get(page).header("Cache-Status")).contains("hit");

    assertThat(member.body(cached)).contains("Noted").endsWith("v1");
  }
}
