package dev.inlay.e2e;

import static dev.inlay.e2e.harness.Site.block;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is cached, by what, for how long, and what is said of it. */
class CachingIT {
  private static final AtomicInteger RENDERS = new AtomicInteger();
  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void install() {
    site = Site.create("caching", Map.of("languages", List.of("en", "nl")));
    addon =
        new TestAddon("caching")
            .install(
                """
                blocks:
                  c_plain: { path: /count, timeoutMs: 10000, cache: { ttl: 600 } }
                  c_brief: { path: /brief, timeoutMs: 10000, cache: { ttl: 1, stale: 600 } }
                  c_outer: { path: /outer, timeoutMs: 10000, cache: { ttl: 600 } }
                  c_live: { path: /live, timeoutMs: 10000 }
                  c_groups: { path: /facts, timeoutMs: 10000, cache: { ttl: 600, vary: [groups, language] } }
                  c_device: { path: /facts, timeoutMs: 10000, cache: { ttl: 600, vary: [device] } }
                  c_user: { path: /facts, timeoutMs: 10000, cache: { ttl: 600, vary: [user] } }
                modules:
                  caching:
                    screens:
                      browse: { path: /count, access: public, cache: { ttl: 600 } }
                      view: { path: "/count/{id}", access: public, cache: { ttl: 600 } }
                      staff: { path: /count/staff, access: [editors], cache: { ttl: 600 } }
                      live: { path: /count/live, access: public }
                      feed: { path: /feed, access: public, cache: { ttl: 600 } }
                """);
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  @BeforeEach
  void script() {
    purge(Map.of("addons", List.of("caching")));
    addon.forgetCalls();
    for (String path : List.of("/count", "/brief", "/live")) {
      addon.on(
          path,
          call ->
              TestAddon.html(call)
                  .putHeader("Surrogate-Key", "all n:" + call.getParam("n"))
                  .end("[" + RENDERS.incrementAndGet() + "]"));
    }
    addon.on(
        "/facts",
        call ->
            TestAddon.html(call)
                .end(
                    Stream.of("Groups", "Language", "Device", "User-Name")
                        .map(name -> call.getHeader("Inlay-" + name))
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(",", "(", ")"))));
  }

  private static void purge(Map<String, Object> what) {
    Stack.api().body(what).post("/cache/purge").then().statusCode(200);
  }

  private static String status(String path) {
    return site.guest().get(path).header("Cache-Status");
  }

  @Test
  void aPlan_keepsItsLiveBlocksLive_alsoInsideCachedOnes() {
    addon.html("/outer", "(" + block("c_live", "param-n=2 defer") + ")");
    String page =
        site.page(
            "mixed", block("c_plain", "") + block("c_live", "param-n=1") + block("c_outer", ""));
    assertThat(status(page)).isEqualTo("Inlay; fwd=miss");

    Response hit = site.guest().get(page);
    assertThat(hit.header("Cache-Status")).matches("Inlay; hit; ttl=5\\d\\d");
    assertThat(hit.header("ETag")).isNull();
    assertThat(hit.header("Cache-Control")).startsWith("private");
    assertThat(hit.header("Content-Encoding")).isEqualTo("gzip");
    assertThat(Pattern.compile("\\[\\d+]").matcher(Site.bodyOf(hit)).results()).hasSize(3);
    assertThat(Stream.of("/count", "/outer", "/live").map(path -> addon.calls(path).size()))
        .containsExactly(1, 1, 4);
  }

  @Test
  void eachDimension_getsItsOwnCopy_andAPersonalBlockLeavesThePageCached() {
    String page =
        site.page("varied", block("c_groups", "") + block("c_device", "") + block("c_user", ""));
    for (int round = 0; round < 2; round++) {
      assertThat(site.body(page)).isEqualTo("(,en)(desktop)()");
      assertThat(
              Site.bodyOf(
                  site.guest()
                      .header("Accept-Language", "nl")
                      .header("User-Agent", "iPad")
                      .get(page)))
          .isEqualTo("(,nl)(tablet)()");
      assertThat(Site.bodyOf(site.as("editor").get(page)))
          .matches("\\(editors,en\\)\\(desktop\\)\\(.*[Ee]ditor.*\\)");
      assertThat(Site.bodyOf(site.as("member").get(page)))
          .matches("\\(,en\\)\\(desktop\\)\\(.*[Mm]ember.*\\)");
    }
    assertThat(addon.calls("/facts"))
        .as("three by groups and language, two by device, three by user")
        .hasSize(8);
    Response personal = site.as("member").get(page);
    assertThat(personal.header("Cache-Status")).contains("hit");
    assertThat(personal.header("Vary")).isEqualTo("Accept-Language, User-Agent, Accept-Encoding");
  }

  @Test
  void access_isCheckedOnAHit() {
    site.as("editor").get("/site/caching/staff").then().statusCode(200);
    assertThat(site.as("editor").get("/site/caching/staff").header("Cache-Status")).contains("hit");
    site.as("member").get("/site/caching/staff").then().statusCode(403);
    site.guest().get("/site/caching/staff").then().statusCode(302);
    assertThat(site.as("editor").get("/site/caching/staff").header("Cache-Control"))
        .startsWith("private");
  }

  @Test
  void trackingParametersAndOrder_doNotSplitAKey() {
    String first = site.body("/site/caching?b=2&a=1&utm_source=x");
    assertThat(status("/site/caching?gclid=1&a=1&fbclid=2&b=2")).contains("hit");
    assertThat(site.body("/site/caching?a=1&b=3")).isNotEqualTo(first);
    assertThat(addon.calls("/count").stream().map(HttpServerRequest::query))
        .containsExactly("a=1&b=2", "a=1&b=3");
  }

  @Test
  void aPageWithoutHoles_hasAnEtag_andHeadAgrees() {
    String page = site.page("whole", "text ".repeat(100) + block("c_plain", ""));
    site.body(page);
    Response get = site.guest().get(page);
    Response head = site.guest().head(page);
    for (String header :
        List.of(
            "ETag",
            "Content-Length",
            "Content-Type",
            "Content-Encoding",
            "Cache-Control",
            "Vary")) {
      assertThat(head.header(header)).as(header).isNotNull().isEqualTo(get.header(header));
    }
    assertThat(get.header("Cache-Control")).isEqualTo("public, no-cache");
    assertThat(site.as("member").get(page).header("Cache-Control")).startsWith("private");
    site.guest()
        .header("If-None-Match", get.header("ETag"))
        .get(page)
        .then()
        .statusCode(304)
        .header("ETag", get.header("ETag"));

    purge(Map.of("tags", List.of("all")));
    site.guest().header("If-None-Match", get.header("ETag")).get(page).then().statusCode(200);
    assertThat(site.guest().head(site.page("cold", "text")).header("ETag")).isNotNull();
  }

  @Test
  void aPurge_takesEveryPageAndVariantThatBakedTheSectionIn_andNoOther() {
    String one = site.page("one", block("c_plain", "param-n=1"));
    String both = site.page("both", block("c_plain", "param-n=1") + block("c_plain", "param-n=2"));
    String two = site.page("two", block("c_plain", "param-n=2"));
    Supplier<List<String>> all =
        () -> List.of(site.body(one), site.body(one + "?lang=nl"), site.body(both), site.body(two));
    List<String> before = all.get();

    Stack.inlay("cache", "purge", "--tag", "n:1");

    assertThat(status(two)).contains("hit");
    List<String> after = all.get();
    assertThat(after.get(0)).isNotEqualTo(before.get(0)).isEqualTo(after.get(1));
    assertThat(after.get(2)).isEqualTo(after.get(0) + before.get(3));
    assertThat(addon.calls("/count")).hasSize(3);
  }

  @Test
  void aPurge_canNameAnAddress_anAddon_orAnApp() {
    String other = site.body("/site/caching/view/2");
    List<Map<String, Object>> purges =
        List.of(
            Map.of("urls", List.of(site.url() + "/site/index.php?page=caching&type=view&id=1")),
            Map.of("addons", List.of("caching")),
            Map.of("apps", List.of("caching")));
    for (Map<String, Object> what : purges) {
      String before = site.body("/site/caching/view/1");
      purge(what);
      assertThat(site.body("/site/caching/view/1")).isNotEqualTo(before);
      assertThat(site.body("/site/caching/view/2").equals(other))
          .isEqualTo(what.containsKey("urls"));
    }
    assertThat(
            Stack.api()
                .body(Map.of("urls", List.of("/site/absent")))
                .post("/cache/purge")
                .then()
                .statusCode(422)
                .extract()
                .asString())
        .contains("urls[0]");
    Stack.api("editor").body(Map.of("all", true)).post("/cache/purge").then().statusCode(403);
  }

  @Test
  void aSoftPurge_servesTheOldPageWhileItIsRenewed() {
    String page = site.page("soft", block("c_plain", "") + block("c_live", ""));
    String old = site.body(page).replaceFirst("\\[\\d+]$", "");
    List<HttpServerRequest> held = addon.hold("/count");
    purge(Map.of("tags", List.of("all"), "soft", true));

    assertThat(List.of(site.body(page), site.body(page), site.body(page)))
        .allMatch(body -> body.startsWith(old));
    await().until(() -> held.size() == 1);
    assertThat(addon.calls("/live")).as("a refresh calls no live block").hasSize(4);
    TestAddon.html(held.get(0)).end("renewed");
    await().until(() -> site.body(page).startsWith("renewed"));
    assertThat(held).hasSize(1);
  }

  @Test
  void edits_purgeWhatDependsOnThem_withoutCallingAddonsAgain() {
    Site edited = Site.create("edited");
    String page = edited.page("site", "page", Map.of("body", "first" + block("c_plain", "")));
    String other = edited.page("other", "other");
    Stream.of(page, other).forEach(edited::body);

    edited.page("site", "page", Map.of("body", "second" + block("c_plain", "")));
    assertThat(edited.body(page)).contains("second");
    assertThat(edited.guest().get(other).header("Cache-Status")).contains("hit");
    edited.page("site", "panel_left", Map.of("body", "a panel"));
    assertThat(edited.body(page)).contains("a panel");
    edited.configure(Map.of("title", "Renamed"));
    assertThat(edited.body(page)).contains("Renamed");
    assertThat(addon.calls("/count")).hasSize(1);
  }

  @Test
  void anUpgrade_purgesTheAddonsSections() {
    try (TestAddon upgraded = new TestAddon("upgraded")) {
      String manifest = "blocks: { upgraded: { path: /b, timeoutMs: 10000, cache: { ttl: 600 } } }";
      upgraded.install(manifest).html("/b", "old");
      String page = site.page("upgraded", block("upgraded", ""));
      assertThat(site.body(page)).isEqualTo("old");
      upgraded.html("/b", "new").offer("2.0.0", manifest);
      assertThat(site.body(page)).isEqualTo("new");
    }
  }

  @Test
  void aStaleCopy_outlastsItsAddon_andAFallbackIsNeverKept() {
    String page = site.page("brief", block("c_brief", ""));
    String good = site.body(page);
    addon.on("/brief", call -> call.response().setStatusCode(500).end());
    await().until(() -> site.body(page).equals(good) && addon.calls("/brief").size() >= 3);
    assertThat(site.body(page)).isEqualTo(good);

    purge(Map.of("tags", List.of("all")));
    assertThat(site.body(page)).isEqualTo("fallback");
    addon.html("/brief", "back");
    assertThat(site.body(page)).isEqualTo("back");
  }

  @Test
  void anAddon_canForbidCaching_butNotGrantIt() {
    addon.on(
        "/count",
        call ->
            TestAddon.html(call)
                .putHeader("Cache-Control", "no-store")
                .end("[" + RENDERS.incrementAndGet() + "]"));
    addon.on(
        "/live",
        call ->
            TestAddon.html(call)
                .putHeader("Cache-Control", "public, max-age=600")
                .end("[" + RENDERS.incrementAndGet() + "]"));
    for (String page :
        List.of(
            site.page("forbidden", block("c_plain", "param-n=forbidden")),
            site.page("granted", block("c_live", "")))) {
      assertThat(List.of(site.body(page), site.body(page), site.body(page)))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aCachedScreenOfAnotherType_isCalledOnce() {
    addon.on(
        "/feed",
        call -> call.response().putHeader("Content-Type", "application/atom+xml").end("<feed/>"));
    for (int i = 0; i < 2; i++) {
      assertThat(
              site.guest()
                  .get("/site/caching/feed")
                  .then()
                  .contentType("application/atom+xml")
                  .extract()
                  .asString())
          .isEqualTo("<feed/>");
    }
    assertThat(addon.calls("/feed")).hasSize(1);
  }

  @Test
  void anAppsRules_setOrForbidCachingByPath() {
    Site ruled =
        Site.create(
            "ruled",
            Map.of(
                "cacheRules",
                List.of(
                    Map.of("path", "/site/caching/view/*", "ttl", 0),
                    Map.of("path", "/site/caching/*", "ttl", 30))));
    assertThat(ruled.body("/site/caching/view/1")).isNotEqualTo(ruled.body("/site/caching/view/1"));
    assertThat(ruled.body("/site/pg/caching/view/1"))
        .isNotEqualTo(ruled.body("/site/pg/caching/view/1"));

    ruled.as("editor").get("/site/caching/live");
    assertThat(ruled.guest().get("/site/caching/live").header("Cache-Status"))
        .matches("Inlay; hit; ttl=2\\d");
    assertThat(addon.lastCall("/count/live").getHeader("Inlay-User")).isNull();
  }

  @Test
  void explain_showsThePagesTree() {
    addon.html("/outer", block("c_live", ""));
    String page =
        site.page(
            "explained",
            block("c_plain", "param-n=7") + block("c_outer", "") + block("c_absent", ""));
    site.body(page);

    JsonNode tree =
        Stack.json(Stack.api().get("/cache/explain?as=guest&url=" + site.url() + page).asString());
    assertThat(tree.path("gateway").asText()).isEqualTo("hit");
    assertThat(tree.at("/plan/holes").asInt()).isEqualTo(2);
    assertThat(
            Stream.of("addon", "cache", "baked", "key/call", "tags/1")
                .map(field -> tree.at("/blocks/0/" + field).asText()))
        .containsExactly("caching", "hit", "true", "/count?n=7", "n:7");
    assertThat(tree.at("/blocks/1/blocks/0/notCached").asText()).contains("no cache policy");
    assertThat(tree.at("/blocks/2/cache").asText()).isEqualTo("failed");
    assertThat(Stack.inlay("explain", site.url() + page))
        .containsSubsequence("c_plain", "hit", "n:7", "c_outer", "c_live", "no cache policy");
    assertThat(Stack.inlay("explain", site.url() + "/site/caching/live"))
        .contains("its screen is not cached");
    assertThat(Stack.inlay("explain", "/nope")).contains("404");
    Stack.api("editor").get("/cache/explain?url=/").then().statusCode(403);
  }
}
