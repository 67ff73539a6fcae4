package dev.inlay.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Options, and the other things that each app decides about an addon. */
class OptionsIT {
  private static final String OPTIONS = "/addons/tuned/options/tuning";
  private static final String MANIFEST =
      """
      options:
        size: { type: integer, default: 3, min: 1, max: 9 }
        greeting: { type: transline, default: Hello }
        key: { type: secret }
        extra: { type: tick, default: true, needs: tuned-friend }
      privileges: { tune: {} }
      blocks: { tuned: { path: /block, cache: { ttl: 600, vary: [language] } } }
      """;

  private final Site site = Site.create("tuning", Map.of("languages", List.of("en", "nl")));
  private final String page = site.page("p", Site.block("tuned", ""));
  private final TestAddon addon =
      new TestAddon("tuned")
          .html(
              "/templates/t.html", "[{options.size} {options.greeting} {options.key ?: 'no key'}]")
          .on(
              "/block",
              call ->
                  call.response()
                      .putHeader("Content-Type", "application/vnd.inlay.view+json")
                      .end("{\"template\": \"t\"}"))
          .install(MANIFEST);

  @AfterEach
  void remove() {
    addon.close();
    Stack.api().delete("/apps/tuning");
  }

  @Test
  void aValue_reachesTheAddonAndItsTemplateAtOnce_throughTheCaches_inItsAppAlone() {
    assertThat(site.body(page)).contains("[3 Hello no key]");

    patch(Map.of("size", 7, "greeting", Map.of("en", "Hi", "nl", "Hoi"), "key", "s3cret"))
        .then()
        .statusCode(200);

    assertThat(site.body(page)).contains("[7 Hi no key]");
    assertThat(told().path("key").asText()).isEqualTo("s3cret");
    assertThat(Site.bodyOf(site.guest().header("Accept-Language", "nl").get(page)))
        .contains("[7 Hoi no key]");
    assertThat(Stack.api().get("/addons/tuned/options/main").jsonPath().getMap("values")).isEmpty();

    addon.offer("1.1.0", MANIFEST).then().statusCode(200);
    assertThat(site.body(page)).contains("[7 Hi no key]");
  }

  @Test
  void aSecret_isNeverShownAgain_evenIfAnUpgradeMakesItALine() {
    assertThat(patch(Map.of("key", "s3cret")).jsonPath().getList("secrets")).containsExactly("key");
    Stack.api().body(Map.of("values", Map.of())).put(OPTIONS).then().statusCode(200);

    assertThat(Stack.api().get(OPTIONS).jsonPath().getList("secrets")).containsExactly("key");
    for (String path :
        List.of(OPTIONS, "/addons/tuned", "/addons", "/addons/tuned/history", "/audit-log")) {
      assertThat(Stack.api().get(path).then().statusCode(200).extract().asString())
          .doesNotContain("s3cret");
    }
    Stack.api("editor").get(OPTIONS).then().statusCode(403);
    addon.offer("2.0.0", MANIFEST.replace("secret", "line")).then().statusCode(200);
    assertThat(Stack.api().get(OPTIONS).asString()).doesNotContain("s3cret");
  }

  @Test
  void aWrongValue_changesNothing_andAnOptionIsHiddenWhileItsAddonIsAbsent() {
    Response refused = patch(Map.of("size", 10, "greeting", "fine", "extra", false));
    assertThat(refused.then().statusCode(422).extract().jsonPath().getList("errors.field"))
        .containsExactlyInAnyOrder("values.size", "values.extra");
    assertThat(site.body(page)).contains("[3 Hello");
    assertThat(told().has("extra")).isFalse();
    Stack.api().get("/addons/tuned/options/no-such-app").then().statusCode(404);

    try (TestAddon friend = new TestAddon("tuned-friend")) {
      friend.install("");
      assertThat(patch(Map.of("extra", false)).jsonPath().getList("hidden")).isEmpty();
      site.body(page);
      assertThat(told().path("extra").asText()).isEqualTo("false");
    }
    assertThat(Stack.api().get(OPTIONS).jsonPath().getList("hidden")).containsExactly("extra");
  }

  @Test
  void removingTheAddonOrTheApp_removesItsOptions_andTheAddonTakesItsGrants() {
    patch(Map.of("size", 7)).then().statusCode(200);
    Site.create("tuning");
    await()
        .untilAsserted(
            () -> assertThat(Stack.api().get(OPTIONS).jsonPath().getMap("values")).isEmpty());

    patch(Map.of("size", 8)).then().statusCode(200);
    Stack.api()
        .body(Map.of("privileges", Map.of("tuned:tune", "member")))
        .put("/apps/tuning/permissions")
        .then()
        .statusCode(200);
    Stack.api().delete("/addons/tuned").then().statusCode(204);
    await()
        .untilAsserted(
            () ->
                assertThat(Stack.api().get("/apps/tuning/permissions").asString())
                    .doesNotContain("tuned:tune"));
    addon.install(MANIFEST);
    assertThat(site.body(site.page("p", Site.block("tuned", "")))).contains("[3 Hello");
  }

  @Test
  void twoAddonsShareAName_onlyOnceAnAppsOrderPicksOne() {
    try (TestAddon rival = new TestAddon("tuned-rival").html("/b", "rival")) {
      String clash = "blocks: { tuned: { path: /b } }";
      assertThat(rival.offer("1.0.0", clash).then().statusCode(409).extract().asString())
          .contains("addonOrder");

      site.configure(Map.of("addonOrder", List.of("tuned-rival"))).then().statusCode(200);
      rival.offer("1.0.0", clash).then().statusCode(201);
      assertThat(site.body(page)).contains("rival");

      site.configure(Map.of()).then().statusCode(200);
      rival.offer("1.1.0", clash).then().statusCode(200);
      assertThat(site.body(page)).contains("[3 Hello");
    }
  }

  private static Response patch(Map<String, Object> values) {
    return Stack.api().body(Map.of("values", values)).patch(OPTIONS);
  }

  private JsonNode told() {
    return Stack.json(
        URLDecoder.decode(addon.lastCall("/block").getHeader("Inlay-Options"), UTF_8));
  }
}
