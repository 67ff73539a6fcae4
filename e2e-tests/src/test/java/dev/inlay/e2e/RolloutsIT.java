package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two versions side by side. */
class RolloutsIT {
  private static final String PARTS =
      """
      lifecycle: { upgrade: /upgrade }
      modules: { rolled: { screens: { browse: { path: /screen, access: public } } } }
      blocks:
        rolled: { path: /live, timeoutMs: 10000 }
        rolled_cached: { path: /cached, timeoutMs: 10000, cache: { ttl: 600 } }
      """;

  // Counts and a history outlive their addon, so each run needs a name of its own.
  private final String name = "rolled-" + System.nanoTime();
  private final String rollout = "/addons/" + name + "/rollout";
  private final Site site = Site.create("rolling");
  private final String page =
      site.page("p", Site.block("rolled", "") + Site.block("rolled_cached", ""));
  private final String cachedPage = site.page("c", Site.block("rolled_cached", ""));
  private final TestAddon one = version(1);
  private final TestAddon two = version(2);

  @BeforeEach
  void install() {
    Stack.api().body(Map.of("url", one.url("/inlay.yaml"))).post("/addons").then().statusCode(201);
  }

  @AfterEach
  void remove() {
    one.close();
    two.close();
    Stack.api().delete("/apps/rolling");
  }

  @Test
  void aCanary_goesToItsGroupsAndItsShare_sticksToAVisitor_andHasItsOwnCaches() {
    put(Map.of("url", two.url("/inlay.yaml"), "groups", List.of("editors")));
    assertThat(two.calls("/upgrade")).hasSize(1);
    for (int round = 0; round < 2; round++) {
      assertThat(Site.bodyOf(site.as("editor").get(page))).contains("live 2;cached 2;");
      assertThat(site.body(page)).contains("live 1;cached 1;");
    }

    put(Map.of("percent", 50));
    Set<String> seen = new HashSet<>();
    for (int visitor = 0; visitor < 24; visitor++) {
      Response first = site.guest().get(cachedPage);
      String version = Site.bodyOf(first).contains("cached 2;") ? "2" : "1";
      seen.add(version);
      assertThat(Site.bodyOf(site.guest().cookies(first.cookies()).get(page)))
          .contains("live " + version + ";cached " + version + ";");
    }
    assertThat(seen).containsExactlyInAnyOrder("1", "2");
    assertThat(List.of(one, two))
        .allSatisfy(addon -> assertThat(addon.calls("/cached")).hasSize(1));
    await()
        .untilAsserted(
            () ->
                assertThat(Stack.api().get(rollout).jsonPath().getInt("health.canary.calls"))
                    .isEqualTo(two.calls("/live").size() + 1));
    assertThat(
            Stack.api("editor")
                .get("/statistics?minutes=10")
                .jsonPath()
                .getList("addons.findAll { it.addon == '" + name + "' }.version"))
        .containsExactly("1.0.0", "2.0.0");

    assertThat(one.offer("1.0.1", PARTS).then().statusCode(409).extract().asString())
        .contains("promote or roll back 2.0.0");
    assertThat(Stack.inlay("addon", "rollout", name, "--rollback"))
        .contains("1.0.0 serves everyone");
    assertThat(Site.bodyOf(site.as("editor").get(page))).contains("live 1;cached 1;");
    Stack.api().get(rollout).then().statusCode(404);
  }

  @Test
  void underSteadyLoad_anUpgradeAPromotionAndRollbacks_failNoPage() throws Exception {
    try (TestAddon three = version(3);
        TestAddon four = version(4);
        Crowd crowd = new Crowd(List.of(page, cachedPage, "/site/rolled"))) {
      crowd.awaitSeeing(1);
      Stack.api()
          .body(Map.of("url", two.url("/inlay.yaml")))
          .post("/addons")
          .then()
          .statusCode(200);
      crowd.awaitSeeing(2);

      put(Map.of("url", three.url("/inlay.yaml"), "percent", 50));
      crowd.awaitSeeing(2, 3);
      Stack.api().post(rollout + "/promote").then().statusCode(200);
      crowd.awaitSeeing(3);
      assertThat(three.calls("/upgrade")).hasSize(1);

      put(Map.of("url", four.url("/inlay.yaml"), "percent", 50));
      crowd.awaitSeeing(3, 4);
      Stack.api().delete(rollout).then().statusCode(200);
      crowd.awaitSeeing(3);

      put(Map.of("url", four.url("/inlay.yaml"), "percent", 50, "minCalls", 10));
      crowd.awaitSeeing(3, 4);
      List.of("/live", "/screen")
          .forEach(path -> four.on(path, call -> call.response().setStatusCode(500).end()));
      await().until(() -> Stack.api().get(rollout).statusCode() == 404);
      crowd.awaitSeeing(3);

      assertThat(crowd.failures).isEmpty();
      System.out.println("Pages served during the rollouts: " + crowd.pages);
      JsonNode history =
          Stack.json(Stack.api().get("/addons/" + name + "/history").asString()).path("items");
      assertThat(history.findValuesAsText("action"))
          .containsExactly(
              "rolled_back",
              "rollout_started",
              "rolled_back",
              "rollout_started",
              "promoted",
              "rollout_started",
              "upgraded",
              "installed");
      assertThat(history.at("/0/by/name").asText()).isEqualTo("Inlay");
      assertThat(history.at("/0/detail").asText()).contains("calls failed");
    }
  }

  @Test
  void anAddonsOwnClient_registersAndRollsOutThatAddon_andCanChangeNothingElse() throws Exception {
    Map<String, String> client =
        Stack.inlay("addon", "client", name)
            .lines()
            .map(line -> line.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    String token =
        RestAssured.given()
            .formParam("grant_type", "client_credentials")
            .formParam("client_id", client.get("INLAY_CLIENT_ID"))
            .formParam("client_secret", client.get("INLAY_CLIENT_SECRET"))
            .post(client.get("INLAY_TOKEN_URL"))
            .then()
            .statusCode(200)
            .extract()
            .path("access_token");
    String own = "Bearer " + token;

    register(own, one).then().statusCode(200);
    as(own)
        .body(Map.of("url", two.url("/inlay.yaml"), "percent", 100))
        .put(rollout)
        .then()
        .statusCode(200);
    assertThat(register(own, two).jsonPath().getString("outcome")).isEqualTo("unchanged");
    as(own).post(rollout + "/promote").then().statusCode(200);
    assertThat(register(own, one).then().statusCode(409).extract().asString())
        .contains("2.0.0 or later");
    assertThat(site.body(page)).contains("live 2;");

    try (TestAddon other = new TestAddon("rolled-other").install("")) {
      register(own, other).then().statusCode(403);
      as(own).body(Map.of("percent", 1)).put("/addons/rolled-other/rollout").then().statusCode(403);
      as(own).post("/addons/rolled-other/rollout/promote").then().statusCode(403);
      as(own).get("/addons/rolled-other").then().statusCode(403);
      as(own).delete("/addons/rolled-other").then().statusCode(403);
      as(own).body("{}").patch("/addons/rolled-other/options/main").then().statusCode(403);
      as(own).body("{}").put("/apps/rolling").then().statusCode(403);
    }
    register(two.lastCall("/live").getHeader("Authorization"), two).then().statusCode(403);
    assertThat(Stack.inlay("addon", "client", name, "--revoke")).contains("revoked");
  }

  private static RequestSpecification as(String authorization) {
    return Stack.guest()
        .header("Authorization", authorization)
        .basePath("/api/v1")
        .contentType("application/json");
  }

  private static Response register(String authorization, TestAddon addon) {
    return as(authorization).body(Map.of("url", addon.url("/inlay.yaml"))).post("/addons");
  }

  private void put(Map<String, Object> terms) {
    Response answer = Stack.api().body(terms).put(rollout);
    assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(200);
  }

  private TestAddon version(int major) {
    return new TestAddon(name)
        .on(
            "/inlay.yaml",
            call ->
                call.response()
                    .end(
                        "protocol: 1\nname: %s\nversion: %d.0.0\n%s".formatted(name, major, PARTS)))
        .html("/upgrade", "")
        .html("/live", "live " + major + ";")
        .html("/cached", "cached " + major + ";")
        .html("/screen", "screen " + major + ";");
  }

  /** New visitors without a pause. A page fails unless it is a 200 with every part there. */
  private final class Crowd implements AutoCloseable {
    private static final Pattern VERSION = Pattern.compile("(?:live|cached|screen) (\\d);");
    private static final int SAMPLE = 40;

    final List<String> failures = new CopyOnWriteArrayList<>();
    final AtomicInteger pages = new AtomicInteger();
    private final ExecutorService visitors = Executors.newCachedThreadPool();
    private volatile Set<Integer> seen = ConcurrentHashMap.newKeySet();

    Crowd(List<String> paths) {
      for (String path : paths) {
        visitors.execute(
            () -> {
              while (!visitors.isShutdown()) {
                visit(path);
              }
            });
      }
    }

    /** Waits for a run of pages that come from exactly these versions. */
    void awaitSeeing(Integer... versions) {
      await()
          .atMost(Duration.ofMinutes(1))
          .untilAsserted(
              () -> {
                seen = ConcurrentHashMap.newKeySet();
                int from = pages.get();
                await().atMost(Duration.ofMinutes(1)).until(() -> pages.get() >= from + SAMPLE);
                assertThat(seen).containsExactlyInAnyOrder(versions);
              });
    }

    private void visit(String path) {
      try {
        String body = site.body(path);
        List<Integer> parts =
            VERSION.matcher(body).results().map(part -> Integer.valueOf(part.group(1))).toList();
        assertThat(parts).as(body).hasSize(path.equals(page) ? 2 : 1);
        seen.addAll(parts);
      } catch (Exception | AssertionError failure) {
        failures.add(path + ": " + failure);
      }
      pages.incrementAndGet();
    }

    @Override
    public void close() {
      visitors.shutdown();
      await().until(visitors::isTerminated);
    }
  }
}
