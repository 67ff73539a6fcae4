package dev.inlay.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.inlay.e2e.harness.Download;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.vertx.core.Handler;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.RequestOptions;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A module's screens: who reaches them, what they are told, and what becomes of their answers. */
class ScreensIT {
  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void install() {
    site = Site.create("screens", Map.of("languages", List.of("en", "nl")));
    addon =
        new TestAddon("screens")
            .install(
                """
                modules:
                  things:
                    screens:
                      browse: { path: /things, access: public }
                      view: { path: "/things/{id}", access: public, params: { id: { type: integer }, full: { type: boolean } } }
                      file: { path: "/things/{id}/{args}", access: public }
                      save: { path: /things, methods: [POST], access: public }
                      own: { path: /things, access: member }
                      staff: { path: /things, access: [editors] }
                      slow: { path: /slow, access: public, timeoutMs: 200 }
                      shared: { path: /things, access: public, cache: { ttl: 60, vary: [language] } }
                """);
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  @BeforeEach
  void script() {
    addon.html("/things", "<p>things</p>").forgetCalls();
  }

  private static Response answered(Handler<HttpServerRequest> script) {
    addon.on("/things", script);
    return site.guest().get("/site/things");
  }

  @ParameterizedTest
  @CsvSource({
    "/site/things/view/3, /things/3",
    "/site/things/view/3.htm, /things/3",
    "/site/pg/things/view/3, /things/3",
    "/site/index.php?page=things&type=view&id=3, /things/3",
    "/site/things?action=view&id=3, /things/3",
    "/site/things, /things",
    "/site/things/view/3/b/a?tag=y&tag=x&full=1, /things/3?tag=y&tag=x&full=true&arg=b&arg=a",
    "/site/things/file/a%3Fb/c/d%20e, /things/a%3Fb/c/d%20e"
  })
  void everyAddressForm_reachesTheScreen(String address, String call) {
    assertThat(site.body(address)).contains("<p>things</p>");
    assertThat(addon.lastCall("/things").uri()).isEqualTo(call);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /site/things/secret, 404",
    "GET, /site/things/view, 404",
    "GET, /site/things/save, 405",
    "DELETE, /site/things, 405",
    "GET, /site/things/own, 302",
    "GET, /site/things/view/three, 400",
    "GET, /site/things/view/3?full=maybe, 400",
    "GET, /site/things?action=file&id=.., 400",
    "GET, /site/things/file/x/..%2Fadmin, 400"
  })
  void whatIsNotDeclared_neverReachesTheAddon(String method, String address, int status) {
    site.guest().request(method, address).then().statusCode(status);
    assertThat(addon.calls("/things")).isEmpty();
  }

  @Test
  void whatBrowsersSendUnescaped_reachesTheScreen() {
    try (Download download = Download.of(site, "/site/things/file/a|[b]/50%?off=100%&q={^}`\\")) {
      assertThat(download.whole()).contains("<p>things</p>");
    }
    assertThat(addon.lastCall("/things").uri())
        .isEqualTo("/things/a%7C%5Bb%5D/50%25?off=100%25&q=%7B%5E%7D%60%5C");
  }

  @Test
  void refusals_sayWhatWouldDo() {
    site.guest().get("/site/things/save").then().header("Allow", "POST");
    Response wrong = site.guest().accept("application/json").get("/site/things/view/three");
    assertThat(wrong.contentType()).isEqualTo("application/problem+json");
    assertThat(wrong.jsonPath().getMap("errors[0]"))
        .isEqualTo(Map.of("field", "id", "value", "three", "expected", "a whole number"));
    assertThat(site.guest().get("/site/things/view/%3Cb%3E").asString())
        .contains("&lt;b&gt;")
        .doesNotContain("<b>");
  }

  @Test
  void access_followsTheBearersGroups() {
    site.as("member").get("/site/things/own").then().statusCode(200);
    site.as("member").get("/site/things/staff").then().statusCode(403);
    site.as("editor").get("/site/things/staff").then().statusCode(200);
    site.guest()
        .header("Inlay-User", "x")
        .header("Inlay-Groups", "editors")
        .get("/site/things/staff")
        .then()
        .statusCode(302);
    site.guest()
        .header("Authorization", "Bearer " + Stack.token("editor") + "x")
        .get("/site/things")
        .then()
        .statusCode(401);
  }

  @Test
  void aCall_isToldTheFacts_provedByAToken_andNothingOfTheVisitorsOwn() throws Exception {
    site.as("editor")
        .headers(
            Map.of(
                "Cookie",
                "a=b",
                "If-None-Match",
                "\"x\"",
                "Inlay-Session",
                "{}",
                "Accept-Language",
                "nl-BE",
                "User-Agent",
                "iPhone Mobile"))
        .header("traceparent", "00-" + "ab".repeat(16) + "-" + "cd".repeat(8) + "-01")
        .get("/site/things");

    MultiMap told = addon.lastCall("/things").headers();
    assertThat(
            Stream.of("App", "Language", "Groups", "Device", "Page")
                .map(name -> told.get("Inlay-" + name)))
        .containsExactly("screens", "nl", "editors", "mobile", "site:things");
    assertThat(told.get("traceparent")).startsWith("00-" + "ab".repeat(16));
    assertThat(told.names().stream().map(name -> name.toLowerCase(Locale.ROOT)))
        .containsOnly(
            "host",
            "accept",
            "authorization",
            "traceparent",
            "inlay-app",
            "inlay-language",
            "inlay-groups",
            "inlay-device",
            "inlay-page",
            "inlay-user",
            "inlay-user-name");
    JWTClaimsSet claims = verified(told);
    assertThat(claims.getAudience()).containsExactly("screens");
    assertThat(claims.getSubject()).isEqualTo(told.get("Inlay-User"));
    assertThat(claims.getStringClaim("name"))
        .isEqualTo(URLDecoder.decode(told.get("Inlay-User-Name"), UTF_8));
    assertThat(claims.getStringListClaim("groups")).containsExactly("editors");
    assertThat(claims.getExpirationTime()).isInTheFuture().isBefore(Instant.now().plusSeconds(301));
  }

  @Test
  void aGuestsCall_hasNoUser_andACachedCall_onlyWhatItVariesOn() throws Exception {
    site.body("/site/things");
    assertThat(addon.lastCall("/things").headers().names())
        .doesNotContain("inlay-user", "inlay-user-name");

    site.as("editor").get("/site/things/shared");
    MultiMap told = addon.lastCall("/things").headers();
    assertThat(told.names().stream().filter(name -> name.startsWith("inlay-")))
        .containsOnly("inlay-app", "inlay-language");
    assertThat(verified(told).getClaims())
        .containsOnlyKeys("iss", "aud", "iat", "exp", "app", "language");
  }

  private static JWTClaimsSet verified(MultiMap headers) throws Exception {
    SignedJWT token = SignedJWT.parse(headers.get("Authorization").substring("Bearer ".length()));
    JWKSet keys = JWKSet.parse(Stack.guest().get("/.well-known/inlay/jwks.json").asString());
    assertThat(keys.getKeys()).noneMatch(com.nimbusds.jose.jwk.JWK::isPrivate);
    assertThat(
            token.verify(
                new RSASSAVerifier(keys.getKeyByKeyId(token.getHeader().getKeyID()).toRSAKey())))
        .isTrue();
    return token.getJWTClaimsSet();
  }

  @Test
  void statusTitleAndLinks_becomeThePages() {
    Response response =
        answered(
            call ->
                TestAddon.html(call)
                    .setStatusCode(422)
                    .putHeader("Inlay-Title", "Caf%C3%A9+%3C/title%3E")
                    .putHeader("Link", "</a.css>; rel=stylesheet")
                    .putHeader("Set-Cookie", "a=b")
                    .putHeader("Cache-Control", "public, max-age=999")
                    .end("try again"));
    assertThat(response.statusCode()).isEqualTo(422);
    assertThat(response.asString())
        .containsSubsequence("<title>Café+&lt;/title&gt;</title>", "a.css", "</head>", "try again")
        .containsOnlyOnce("a.css");
    assertThat(response.cookies()).isEmpty();
    assertThat(response.header("Cache-Control")).isEqualTo("private, no-cache");
  }

  @Test
  void redirects_goToTheVisitor_withPageLinksResolved() {
    Map.of(
            "/site/about",
            "/site/about",
            "inlay:_SELF:things:view:3#top",
            "/site/things/view/3#top",
            addon.url("/site/x"),
            "/site/x")
        .forEach(
            (given, sent) ->
                answered(
                        call ->
                            call.response().setStatusCode(303).putHeader("Location", given).end())
                    .then()
                    .statusCode(303)
                    .header("Location", sent));
  }

  @Test
  void otherTypes_passThroughAsTheyAre() {
    byte[] bytes = new byte[6 << 20];
    new Random(1).nextBytes(bytes);
    Response response =
        answered(
            call ->
                call.response()
                    .putHeader("Content-Type", "application/zip")
                    .putHeader("Content-Disposition", "attachment; filename=a.zip")
                    .putHeader("Set-Cookie", "a=b")
                    .end(Buffer.buffer(bytes)));
    assertThat(Arrays.mismatch(response.asByteArray(), bytes)).isEqualTo(-1);
    assertThat(response.header("Content-Disposition")).isEqualTo("attachment; filename=a.zip");
    assertThat(response.cookies()).isEmpty();
    site.guest()
        .head("/site/things")
        .then()
        .statusCode(200)
        .header("Content-Length", String.valueOf(bytes.length));
    assertThat(
            answered(
                    call ->
                        call.response()
                            .setStatusCode(409)
                            .putHeader("Content-Type", "application/json")
                            .end("{}"))
                .then()
                .statusCode(409)
                .extract()
                .asString())
        .isEqualTo("{}");
  }

  @Test
  void aDownloadThatIsCutOff_isCutOffForTheVisitorToo() {
    List<HttpServerRequest> held = addon.hold("/things");
    try (Download download = Download.of(site, "/site/things")) {
      await().until(() -> held.size() == 1);
      held.get(0).response().setChunked(true).putHeader("Content-Type", "text/csv").write("half");
      await().until(() -> download.soFar().equals("half"));
      held.get(0).connection().close();
      assertThatThrownBy(download::whole)
          .hasCauseInstanceOf(io.vertx.core.http.HttpClosedException.class);
    }
  }

  @Test
  void aFailingAddon_givesAnErrorPageInTheLayout_withNoTrace() {
    addon.hold("/slow");
    Map<Integer, List<Response>> responses =
        Map.of(
            502,
                List.of(
                    answered(
                        call -> TestAddon.html(call).setStatusCode(500).end("at Secret.java:1")),
                    answered(call -> call.connection().close())),
            504, List.of(site.guest().get("/site/things/slow")));
    responses.forEach(
        (status, all) ->
            assertThat(all)
                .allSatisfy(
                    response -> {
                      assertThat(response.statusCode()).isEqualTo(status);
                      assertThat(response.asString())
                          .contains("class=\"masthead\"", response.header("X-Request-Id"))
                          .doesNotContain(".java", "127.0.0.1");
                    }));
  }

  @Test
  void aBody_reachesTheScreen_overBothVersionsOfHttp() {
    addon.on(
        "/things",
        call ->
            call.body()
                .onSuccess(
                    body -> TestAddon.html(call).end(call.getHeader("Content-Type") + " " + body)));
    assertThat(
            site.as("member")
                .contentType("application/json; charset=utf-8")
                .body("{\"é\": 1}")
                .post("/site/things/save")
                .asString())
        .contains("application/json; charset=utf-8 {\"é\": 1}");
    try (Download download =
        Download.overHttp2(
            site, post("text/csv"), request -> request.setChunked(true).send("a,b"))) {
      assertThat(download.whole()).contains("text/csv a,b");
      assertThat(download.head().version()).isEqualTo(HttpVersion.HTTP_2);
    }
  }

  @Test
  void bodiesOverTheLimit_areRefusedByName_andLargeUploadsStream() {
    AtomicLong received = new AtomicLong();
    addon.on(
        "/things",
        call ->
            call.exceptionHandler(cut -> {})
                .handler(chunk -> received.addAndGet(chunk.length()))
                .endHandler(end -> TestAddon.html(call).end("got " + received.getAndSet(0))));
    Buffer large = Buffer.buffer(new byte[11 << 20]);
    try (Download upload =
            Download.send(
                site, post("multipart/form-data; boundary=x"), request -> request.send(large));
        Download declared =
            Download.send(
                site,
                post("image/png").putHeader("Content-Length", "300000000"),
                request -> request.sendHead().compose(sent -> request.response()))) {
      assertThat(upload.whole()).contains("got " + large.length());
      assertThat(declared.head().statusCode()).isEqualTo(413);
      assertThat(declared.whole()).contains("inlay.limits.upload", "class=\"masthead\"");
    }
    try (Download chunked =
        Download.send(
            site,
            post("application/x-www-form-urlencoded"),
            request -> request.setChunked(true).send(large))) {
      assertThat(chunked.head().statusCode()).isEqualTo(413);
      assertThat(chunked.whole()).contains("inlay.limits.form-body");
    }
  }

  private static RequestOptions post(String type) {
    return new RequestOptions()
        .setMethod(HttpMethod.POST)
        .setURI("/site/things/save")
        .putHeader("Content-Type", type)
        .putHeader("Authorization", "Bearer " + Stack.token("member"));
  }
}
