package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Themes that are made through the API, and what they override. */
class OverridesIT {
  private static final String MANIFEST =
      """
      assets: assets/
      options: { motto: { type: line, default: "Carpe diem" }, key: { type: secret } }
      blocks: { ov_card: { path: /view, timeoutMs: 10000, params: { template: { default: card } }, cache: { ttl: 600 } } }
      """;

  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void install() {
    site = Site.create("overrides");
    removeThemes();
    Stack.api().body(Map.of("title", "Base")).put("/themes/ov-base").then().statusCode(201);
    Stack.api().body(Map.of("parent", "ov-base")).put("/themes/ov-child").then().statusCode(201);
    site.configure(Map.of("theme", "ov-child")).then().statusCode(200);
    addon =
        new TestAddon("overridden")
            .on(
                "/view",
                call ->
                    call.response()
                        .putHeader("Content-Type", "application/vnd.inlay.view+json")
                        .putHeader("Link", "</assets/card.css>; rel=stylesheet")
                        .end(
                            "{\"template\": \""
                                + call.getParam("template")
                                + "\", \"data\": {\"n\": 1234}}"))
            .html("/templates/card.html", "addon {n}")
            .html("/templates/aging.html", "first {n}")
            .html(
                "/templates/asking.html",
                "{options.motto}|{options.key}|{inlay:option('overridden', 'motto')}|{inlay:number(n)}|{#if inlay:isGuest}guest{#else}member{/if}")
            .html("/assets/card.css", "p { color: red }")
            .install(MANIFEST);
  }

  @AfterAll
  static void remove() {
    Stack.api().delete("/apps/overrides");
    removeThemes();
    addon.close();
  }

  private static void removeThemes() {
    List.of("ov-child", "ov-base").forEach(theme -> Stack.api().delete("/themes/" + theme));
  }

  private static Response put(String theme, String path, String text) {
    return Stack.api()
        .contentType("text/plain; charset=utf-8")
        .body(text)
        .put("/themes/" + theme + "/files/" + path);
  }

  private static String stylesheetOf(String page) {
    Matcher link = Pattern.compile("href=\"([^\"]+\\.css)\"").matcher(site.body(page));
    assertThat(link.find()).isTrue();
    return site.guest().get(link.group(1)).asString();
  }

  @Test
  void theNearestOverrideWins_atOnce_everywhereOrAtOneCallSite() {
    String usual = site.page("usual", Site.block("ov_card", ""));
    String special = site.page("special", Site.block("ov_card", ""));
    String both =
        site.page(
            "both", Site.block("ov_card", "") + "|" + Site.block("ov_card", "variant=\"wide\""));
    assertThat(site.body(usual)).endsWith("addon 1234");

    put("ov-base", "templates/overridden/card.html", "base {n}").then().statusCode(201);
    assertThat(site.body(usual)).endsWith("base 1234");
    put("ov-child", "templates/overridden/card.html", "child {n}");
    put("ov-base", "templates/overridden/card@site.special.html", "special {n}");
    put("ov-child", "templates/overridden/card@wide.html", "wide {n}");
    assertThat(site.body(usual)).endsWith("child 1234");
    assertThat(site.body(special)).endsWith("special 1234");
    assertThat(site.body(both)).endsWith("child 1234|wide 1234");

    assertThat(stylesheetOf(usual)).contains("red");
    put("ov-base", "media/overridden/card.css", "p { color: green }");
    put("ov-child", "media/overridden/card@site.special.css", "p { color: blue }");
    assertThat(stylesheetOf(usual)).contains("green");
    assertThat(stylesheetOf(special)).contains("blue");

    Stack.api()
        .delete("/themes/ov-child/files/templates/overridden/card.html")
        .then()
        .statusCode(204);
    assertThat(site.body(usual)).endsWith("base 1234");
  }

  @Test
  void anOverride_survivesAnUpgrade_andIsFlaggedUntilItIsReviewed() {
    String page = site.page("aging", Site.block("ov_card", "param-template=\"aging\""));
    String path = "templates/overridden/aging.html";
    put("ov-child", path, "mine {n}");
    assertThat(Stack.api().get("/themes/ov-child/overrides/" + path).<Boolean>path("outdated"))
        .isFalse();

    addon
        .html("/templates/aging.html", "second {n}")
        .offer("1.1.0", MANIFEST)
        .then()
        .statusCode(200);

    assertThat(site.body(page)).endsWith("mine 1234");
    assertThat(
            Stack.api()
                .get("/themes/ov-child/overrides/" + path)
                .jsonPath()
                .<String, Object>getMap(""))
        .containsAllEntriesOf(
            Map.of(
                "outdated",
                true,
                "basedOn",
                "first {n}",
                "original",
                "second {n}",
                "source",
                "mine {n}"));
    assertThat(
            Stack.api()
                .get("/themes/ov-child/overrides?addon=overridden")
                .<List<String>>path("items.findAll { it.outdated }.path"))
        .containsExactly(path);
    put("ov-child", path + "?reviewed=true", "mine {n}").then().statusCode(200);
    assertThat(Stack.api().get("/themes/ov-child/overrides/" + path).<Boolean>path("outdated"))
        .isFalse();
  }

  @Test
  void aSharedBlocksTemplate_seesOptionsAndTheVisitor_withOneCall() {
    String page = site.page("asking", Site.block("ov_card", "param-template=\"asking\""));
    addon.forgetCalls();

    assertThat(site.body(page)).endsWith("Carpe diem||Carpe diem|1,234|guest");
    assertThat(Site.bodyOf(site.as("member").get(page))).endsWith("|member");
    assertThat(site.body(page)).endsWith("|guest");
    assertThat(addon.calls("/view")).hasSize(1);

    Stack.api()
        .body(Map.of("values", Map.of("motto", "<Now>", "key", "hush")))
        .patch("/addons/overridden/options/overrides")
        .then()
        .statusCode(200);
    assertThat(site.body(page)).endsWith("&lt;Now&gt;||&lt;Now&gt;|1,234|guest");
  }

  @Test
  void aLayout_isInherited_andABrokenOneIsRefusedWithItsLine() {
    put("ov-base", "layouts/poster.html", "<body>{inlay:siteName}: {slot.main}</body>")
        .then()
        .statusCode(201);
    String page = site.page("site", "poster", Map.of("body", "text", "layout", "poster"));

    Response refused =
        put("ov-child", "layouts/poster.html", "<body>\n{slot.main}\n{#if x}{/for}</body>");

    assertThat(refused.then().statusCode(422).extract().<String>path("errors[0].field"))
        .isEqualTo("line 3");
    assertThat(site.body(page)).isEqualTo("overrides: text");
  }

  @Test
  void themesStayWhole_andAreForAdministrators() {
    Stack.api().body(Map.of("parent", "ov-child")).put("/themes/ov-base").then().statusCode(422);
    Stack.api().body(Map.of("parent", "gone")).put("/themes/ov-other").then().statusCode(422);
    Stack.api().delete("/themes/ov-base").then().statusCode(409);
    put("ov-child", "media/.hidden", "x").then().statusCode(422);
    assertThat(Stack.api("editor").get("/themes").<List<String>>path("items.name"))
        .contains("default", "ov-base", "ov-child");
    Stack.api("editor").body("x").put("/themes/ov-child/files/media/a.js").then().statusCode(403);
    Stack.api("editor").body("x").put("/apps/overrides/files/media/a.js").then().statusCode(403);
    Stack.api("editor").body("x").put("/apps/overrides/files/media/a.png").then().statusCode(201);
    assertThat(site.guest().get("/media/a.png").asString()).isEqualTo("x");
  }
}
