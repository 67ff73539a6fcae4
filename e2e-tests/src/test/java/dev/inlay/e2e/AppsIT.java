package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Download;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import io.restassured.response.Response;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.RequestOptions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Apps, zones, stored pages and their addresses. */
class AppsIT {

  private static void home(Site site, String html) {
    site.page("welcome", "home", Map.of("layout", "bare", "body", html));
  }

  private static String at(String host, String path) {
    return Site.bodyOf(Stack.guest().header("Host", host).get(path));
  }

  @Test
  void twoHosts_giveTwoApps_andAnyOtherTheDemo() {
    home(Site.create("one"), "first");
    home(Site.create("two", Map.of("hostnames", List.of("*.Two.test"))), "second");
    home(
        Site.create("three", Map.of("hostnames", List.of("*.two.test"), "basePath", "/admin/")),
        "<a href=\"inlay:site:x\">");

    assertThat(at("ONE.localhost:99", "/")).isEqualTo("first");
    assertThat(at("www.two.test", "/")).isEqualTo("second");
    assertThat(at("www.two.test", "/admin")).isEqualTo("<a href=\"/admin/site/x\">");
    Stack.guest().header("Host", "www.two.test").get("/administrator").then().statusCode(404);
    assertThat(at("elsewhere.test", "/")).contains("Many teams");
    assertThat(
            Site.bodyOf(
                new Site("one")
                    .guest()
                    .header("X-Forwarded-Host", "www.two.test")
                    .header("Inlay-App", "two")
                    .get("/")))
        .isEqualTo("first");
  }

  @Test
  void aPlaceThatIsTaken_isRefused() {
    Site first = Site.create("taken");
    Response refused =
        new Site("taker")
            .configure(
                Map.of("hostnames", List.of("free.test", first.host().toUpperCase(Locale.ROOT))));
    assertThat(refused.statusCode()).isEqualTo(409);
    assertThat(refused.jsonPath().getString("errors[0].field")).isEqualTo("hostnames[1]");
    Stack.api().get("/apps/taker").then().statusCode(404);
  }

  @Test
  void anApp_picksItsLinkForm_defaultPage_routes_and404() {
    Site site =
        Site.create(
            "picky",
            Map.of(
                "links",
                "htm",
                "defaultPage",
                "start",
                "notFoundPage",
                "site:lost",
                "routes",
                List.of(Map.of("path", "$language[en,nl]/vote/$action/$id", "to", "site:polls"))));
    site.page(
        "welcome",
        "start",
        Map.of(
            "layout",
            "bare",
            "body",
            "<a href=\"inlay:_SEARCH:lost:a=1#top\"><a href=\"inlay:site:polls:view:1\">"));
    site.page("lost", "Nothing here");

    assertThat(site.body("/"))
        .isEqualTo("<a href=\"/site/lost.htm?a=1#top\"><a href=\"/en/vote/view/1\">");
    assertThat(site.guest().get("/nl/vote/view/1").asString())
        .contains("<html lang=\"nl\" dir=\"ltr\">", "/nl/vote/");
    Response missing = site.guest().get("/nope");
    assertThat(missing.statusCode()).isEqualTo(404);
    assertThat(missing.asString()).contains("Nothing here", missing.header("X-Request-Id"));
  }

  @Test
  void pages_nest_andEachWriteIsSeenByTheNextRequest() {
    Site site = Site.create("nesting");
    site.page("help/home", "help");
    for (int i = 0; i < 20; i++) {
      assertThat(site.body(site.page("help/billing", "version " + i))).isEqualTo("version " + i);
    }
    assertThat(site.body("/site/help")).isEqualTo("help");
    assertThat(
            Stack.api()
                .get("/apps/nesting/zones/site/pages/help%2Fbilling")
                .jsonPath()
                .getString("body"))
        .isEqualTo("version 19");
    site.as("member").post("/site/help").then().statusCode(405);
    Stack.api().delete("/apps/nesting/zones/site/pages/help/billing").then().statusCode(204);
    site.guest().get("/site/help/billing").then().statusCode(404);
  }

  @Test
  void markdownAndPanels_goIntoTheLayout_andATitleStaysText() {
    Site site = Site.create("panels");
    Stream.of("top", "left", "right", "bottom")
        .forEach(side -> site.page("site", "panel_" + side, Map.of("body", "the " + side)));
    site.page(
        "site",
        "text",
        Map.of("title", "<b>{language}", "format", "markdown", "body", "*hi* {language}"));
    site.page("welcome", "home", Map.of("body", "front"));

    assertThat(site.body("/site/text"))
        .containsSubsequence(
            "the top",
            "the left",
            "<h1>&lt;b&gt;{language}</h1><p><em>hi</em> {language}</p>",
            "the right",
            "the bottom");
    assertThat(site.body("/")).doesNotContain("the left");
    site.guest().get("/site/panel_left").then().statusCode(404);
  }

  @Test
  void zonesPagesAndPanels_eachHaveTheirAccess() {
    Site site = Site.create("guarded");
    site.page("cms", "home", Map.of("body", "desk"));
    site.page("cms", "panel_left", Map.of("body", "tools"));
    site.page("site", "club", Map.of("body", "club", "access", "member"));
    site.page("site", "open", Map.of("body", "open"));
    site.page("site", "panel_left", Map.of("body", "for staff", "access", List.of("editors")));

    assertThat(site.as("member").get("/cms").then().statusCode(403).extract().asString())
        .doesNotContain("desk", "tools");
    site.as("member").get("/cms/absent").then().statusCode(403);
    assertThat(Site.bodyOf(site.as("editor").get("/cms"))).contains("desk", "tools");
    site.guest().get("/site/club").then().statusCode(302);
    site.as("member").get("/site/club").then().statusCode(200);
    assertThat(site.body("/site/open")).doesNotContain("for staff");
    assertThat(Site.bodyOf(site.as("editor").get("/site/open"))).contains("for staff");
  }

  @Test
  void aZoneOfItsOwn_comesAndGoesWithItsPages() {
    Site site = Site.create("zoned");
    Stack.api()
        .body(Map.of("defaultPage", "index"))
        .put("/apps/zoned/zones/docs")
        .then()
        .statusCode(201);
    site.page("docs", "index", Map.of("body", "manual"));
    assertThat(site.body("/docs")).contains("manual");

    Stack.api().delete("/apps/zoned/zones/docs").then().statusCode(204);
    Stack.api().body("{}").put("/apps/zoned/zones/docs").then().statusCode(201);
    site.guest().get("/docs/index").then().statusCode(404);
    Stack.api().delete("/apps/zoned/zones/site").then().statusCode(409);
  }

  @Test
  void anAddon_canBeTurnedOffInOneApp() {
    Site site = Site.create("nopolls", Map.of("disabledAddons", List.of("polls")));
    site.guest().get("/site/polls").then().statusCode(404);
    assertThat(site.body(site.page("poll", Site.block("main_poll", "")))).isEqualTo("fallback");
    Stack.guest().get("/site/polls").then().statusCode(200);
  }

  @Test
  void headAndHttp2_agreeWithGet_andResponsesCarrySecurityHeaders() {
    Site site = Site.create("plain");
    String page = site.page("text", "text ".repeat(200));
    Response get = site.guest().get(page);
    assertThat(get.header("Content-Encoding")).isEqualTo("gzip");
    assertThat(get.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(get.header("Content-Security-Policy")).contains("frame-ancestors 'self'");
    assertThat(get.headers().asList())
        .noneMatch(header -> header.getName().toLowerCase(Locale.ROOT).startsWith("inlay-"));

    Response head = site.guest().head(page);
    assertThat(head.contentType()).isEqualTo(get.contentType());
    assertThat(head.header("Content-Encoding")).isEqualTo("gzip");
    try (Download download =
        Download.overHttp2(site, new RequestOptions().setURI(page), HttpClientRequest::send)) {
      assertThat(download.whole()).isEqualTo(get.asString());
    }
  }
}
