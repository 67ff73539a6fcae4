package dev.inlay.e2e;

import static dev.inlay.e2e.harness.Site.block;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Download;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.RequestOptions;
import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How blocks are fetched, ordered and streamed. */
class ComposingIT {
  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void install() {
    site = Site.create("composing");
    addon =
        new TestAddon("composing")
            .install(
                """
                blocks:
                  held: { path: /held, timeoutMs: 60000 }
                  quick: { path: /quick, timeoutMs: 10000, fallback: "<i>resting</i>" }
                  outer: { path: /outer, timeoutMs: 10000 }
                  impatient: { path: /impatient, timeoutMs: 200 }
                  vital: { path: /vital, essential: true, timeoutMs: 60000 }
                  mirror: { path: /mirror, timeoutMs: 10000, fallback: '<inlay-block name="mirror">end</inlay-block>' }
                  typed:
                    path: /quick?fixed=1
                    timeoutMs: 10000
                    params:
                      maxItems: { type: integer, default: 5 }
                      wide: { type: boolean }
                      sort: { type: choice, choices: [new, old] }
                modules:
                  composing:
                    screens:
                      browse: { path: /screen, access: public, timeoutMs: 60000 }
                """);
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  @BeforeEach
  void script() {
    addon.html("/quick", "quick").forgetCalls();
  }

  private static void release(HttpServerRequest call) {
    TestAddon.html(call).end("[" + call.getParam("n") + "]");
  }

  @Test
  void fiveBlocks_areInFlightTogether_andAppearInOrder() {
    List<HttpServerRequest> held = addon.hold("/held");
    String page =
        site.page(
            "five",
            IntStream.rangeClosed(1, 5)
                .mapToObj(n -> block("held", "param-n=" + n))
                .collect(Collectors.joining()));
    try (Download download = Download.of(site, page)) {
      await().until(() -> held.size() == 5);
      held.stream()
          .sorted(Comparator.comparing((HttpServerRequest call) -> call.getParam("n")).reversed())
          .forEach(ComposingIT::release);
      assertThat(download.whole()).contains("[1][2][3][4][5]");
    }
  }

  @Test
  void theHead_arrivesWhileABlockIsHeld() {
    List<HttpServerRequest> held = addon.hold("/held");
    try (Download download =
        Download.of(
            site,
            site.page(
                "head", block("quick", "") + "before" + block("held", "param-n=1") + "after"))) {
      await().until(() -> download.soFar().contains("quickbefore") && held.size() == 1);
      assertThat(download.soFar()).contains("<title>head</title>").doesNotContain("after");
      release(held.get(0));
      assertThat(download.whole()).contains("before[1]after");
    }
  }

  @Test
  void aGzippedHead_canBeReadWhileABlockIsHeld() {
    List<HttpServerRequest> held = addon.hold("/held");
    RequestOptions request =
        new RequestOptions()
            .setURI(site.page("zipped", "before" + block("held", "")))
            .putHeader("Accept-Encoding", "gzip");
    try (Download download = Download.send(site, request, HttpClientRequest::send)) {
      await().until(() -> download.length() > 0 && held.size() == 1);
      await()
          .ignoreExceptions()
          .until(
              () ->
                  new String(
                          new GZIPInputStream(new ByteArrayInputStream(download.bytes()))
                              .readNBytes(15),
                          UTF_8)
                      .equals("<!doctype html>"));
      assertThat(download.head().getHeader("Content-Encoding")).isEqualTo("gzip");
    }
  }

  @Test
  void nestedBlocks_startWhileAnEarlierBlockIsHeld() {
    List<HttpServerRequest> held = addon.hold("/held");
    addon.html("/outer", "(" + block("held", "param-n=2") + ")");
    try (Download download =
        Download.of(site, site.page("nested", block("held", "param-n=1") + block("outer", "")))) {
      await().until(() -> held.size() == 2);
      held.forEach(ComposingIT::release);
      assertThat(download.whole()).contains("[1]([2])");
    }
  }

  @Test
  void panelsBlocks_startBesideTheScreen_whichAloneHoldsTheStatus() {
    Site panelled = Site.create("panelled");
    panelled.page("site", "panel_right", Map.of("body", block("quick", "")));
    List<HttpServerRequest> screen = addon.hold("/screen");
    try (Download download = Download.of(panelled, "/site/composing")) {
      await().until(() -> screen.size() == 1 && addon.calls("/quick").size() == 1);
      assertThat(download.hasHead()).isFalse();
      TestAddon.html(screen.get(0)).setStatusCode(410).end("gone");
      assertThat(download.whole()).containsSubsequence("gone", "panel-right", "quick");
      assertThat(download.head().statusCode()).isEqualTo(410);
    }
  }

  @Test
  void aDeferredBlock_holdsUpNothing_andArrivesInsideTheBody() {
    List<HttpServerRequest> held = addon.hold("/held");
    try (Download download =
        Download.of(
            site,
            site.page(
                "deferred",
                block("held", "param-n=1 defer") + block("held", "param-n=2 defer") + "after"))) {
      await().until(() -> download.soFar().contains("after") && held.size() == 2);
      held.stream().filter(call -> call.getParam("n").equals("2")).forEach(ComposingIT::release);
      await().until(() -> download.soFar().contains("[2]"));
      held.stream().filter(call -> call.getParam("n").equals("1")).forEach(ComposingIT::release);
      assertThat(download.whole()).containsSubsequence("after", "[2]", "[1]", "</body>");
    }
  }

  @Test
  void aCycle_isCutAndLogged() {
    addon.html("/outer", "(" + block("outer", "") + ")");
    assertThat(site.body(site.page("cycle", block("outer", "")))).isEqualTo("(fallback)");
    assertThat(addon.calls("/outer")).hasSize(1);
    assertThat(Stack.inlay("logs", "page-service")).containsPattern("block outer .* cycle is cut");
  }

  @Test
  void aFallbackThatPlacesItsOwnBlock_ends() {
    assertThat(site.body(site.page("mirror", "<inlay-block name=mirror></inlay-block>")))
        .isEqualTo("end");
  }

  @Test
  void nestingAndCount_stopAtTheirLimits() {
    addon.on(
        "/outer",
        call ->
            TestAddon.html(call)
                .end("(" + block("outer", "param-n=" + call.getParam("n") + "1") + ")"));
    assertThat(site.body(site.page("deep", block("outer", "param-n=1"))))
        .isEqualTo("(".repeat(8) + "fallback" + ")".repeat(8));
    assertThat(site.body(site.page("many", block("quick", "").repeat(202))))
        .isEqualTo("quick".repeat(200) + "fallback".repeat(2));
    assertThat(Stack.inlay("logs", "page-service"))
        .contains("inlay.limits.nesting", "inlay.limits.blocks");
  }

  @Test
  void anEssentialBlock_decidesTheStatus() {
    String page = site.page("vital", "text" + block("vital", ""));
    addon.html("/vital", "vital");
    assertThat(site.body(page)).isEqualTo("textvital");

    addon.on("/vital", call -> call.response().setStatusCode(500).end());
    Response failed = site.guest().get(page);
    assertThat(failed.statusCode()).isEqualTo(503);
    assertThat(failed.asString()).contains("class=\"masthead\"", failed.header("X-Request-Id"));
    site.guest().head(page).then().statusCode(503);
    site.guest().get(site.page("tagged", block("nowhere", "essential"))).then().statusCode(503);
  }

  @Test
  void aFailedBlock_showsItsTagsFallback_elseTheManifests_elseNothing() {
    addon.on("/quick", call -> call.response().setStatusCode(500).end("a stack trace"));
    addon.hold("/impatient");
    String html =
        block("quick", "")
            + "|<inlay-block name=quick></inlay-block>|<inlay-block name=impatient></inlay-block>|"
            + block("unknown", "");
    assertThat(site.body(site.page("fallbacks", html)))
        .isEqualTo("fallback|<i>resting</i>||fallback");
  }

  @Test
  void params_areTypedAndCheckedBeforeTheCall() {
    assertThat(
            site.body(
                site.page(
                    "wrong",
                    block("typed", "param-maxItems=many") + block("typed", "param-sort=best"))))
        .isEqualTo("fallbackfallback");
    assertThat(addon.calls("/quick")).isEmpty();

    site.body(site.page("right", block("typed", "param-wide param-sort=old param-q='a&amp;b=é'")));
    assertThat(addon.lastCall("/quick").query())
        .isEqualTo("fixed=1&maxItems=5&q=a%26b%3D%C3%A9&sort=old&wide=true");
  }

  @Test
  void stylesheetsAndScripts_areAddedOnce_andServedThroughTheGateway() {
    addon.on(
        "/quick",
        call ->
            TestAddon.html(call)
                .putHeader(
                    "Link", "</s/a.css>; rel=stylesheet, </s/a.js?v=1>; rel=preload; as=script")
                .end("quick"));
    addon.on("/s", call -> call.response().end("content of " + call.uri()));
    String body =
        site.body(site.page("assets", block("quick", "param-n=1") + block("quick", "param-n=2")));

    List<String> addresses =
        Pattern.compile("(?:href|src)=\"([^\"]+)\"")
            .matcher(body)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(addresses).hasSize(2);
    assertThat(
            site.guest().get(addresses.get(0)).then().contentType("text/css").extract().asString())
        .isEqualTo("content of /s/a.css");
    assertThat(site.guest().get(addresses.get(1)).asString()).isEqualTo("content of /s/a.js?v=1");
    site.guest().get(addresses.get(0).replace("/s/a.css", "/quick")).then().statusCode(404);
  }
}
