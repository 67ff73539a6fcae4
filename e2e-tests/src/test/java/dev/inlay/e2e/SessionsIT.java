package dev.inlay.e2e;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.SecondPair;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Session values, flash messages, lifetimes and rotation. */
class SessionsIT {
  private static final String SCREEN = "/site/sessions";
  private static final String MANIFEST =
      """
      modules:
        %1$s:
          screens:
            browse: { path: /echo, access: public, session: true }
            slow: { path: /slow, access: public, session: true, timeoutMs: 60000 }
            own: { path: /echo, access: member }
      blocks:
        %1$s: { path: /echo, session: true, timeoutMs: 10000 }
      """;
  private static SecondPair second;
  private static Site site;
  private static TestAddon addon;
  private static TestAddon neighbour;

  @BeforeAll
  static void install() {
    second = SecondPair.get();
    addon =
        new TestAddon("sessions")
            .install(MANIFEST.formatted("sessions"))
            .on("/echo", SessionsIT::echo);
    neighbour =
        new TestAddon("neighbour")
            .install(MANIFEST.formatted("neighbour"))
            .on("/echo", SessionsIT::echo);
    site = Site.create("sessions");
    second.awaitPage(site, site.page("plain", "plain"));
  }

  @AfterAll
  static void remove() {
    addon.close();
    neighbour.close();
  }

  /** Shows the session that it was sent, and answers each query parameter as an Inlay header. */
  private static void echo(HttpServerRequest call) {
    call.params()
        .forEach(
            param ->
                call.response()
                    .headers()
                    .add(
                        "Inlay-" + param.getKey(),
                        encode(param.getValue()).replace("%3B%20level%3D", "; level=")));
    TestAddon.html(call)
        .end(
            "<pre>"
                + URLDecoder.decode(String.valueOf(call.getHeader("Inlay-Session")), UTF_8)
                + "</pre>");
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  private static String asking(String header, String value) {
    return SCREEN + "?" + header + "=" + encode(value);
  }

  private static JsonNode values(Response response) {
    String body = Site.bodyOf(response);
    return Stack.json(body.substring(body.indexOf("<pre>") + 5, body.indexOf("</pre>")));
  }

  private static Person withSession(Site in) {
    Person person = new Person(in);
    person.get(asking("Session", "{\"a\": 1}"));
    return person;
  }

  @Test
  void reading_makesNoSession_andStoringMakesOneThatOnlyItsAddonReaches() {
    Person person = new Person(site);
    Stream.of("/site/plain", SCREEN, asking("Session", "{\"gone\": null}")).forEach(person::body);
    assertThat(person.cookies()).isEmpty();

    String json = "{\"text\":\"é😀; \\\"\",\"list\":[],\"big\":12345678901234567890}";
    Response stored = person.get(asking("Session", json));
    assertThat(stored.headers().getValues("Set-Cookie"))
        .anyMatch(
            cookie ->
                cookie.matches(
                    "inlay_session_sessions=[\\w-]{43}; Path=/; HttpOnly; SameSite=Lax"));
    assertThat(values(person.get(SCREEN))).isEqualTo(Stack.json(json));
    assertThat(values(person.get("/site/neighbour"))).isEmpty();

    person.get("/site/neighbour?Session=" + encode("{\"n\": 1}"));
    person.get(asking("Session", "{\"text\": null}"));
    assertThat(values(person.get(SCREEN)).fieldNames()).toIterable().containsOnly("list", "big");
    person.get(asking("Session-Control", "clear"));
    assertThat(values(person.get(SCREEN))).isEmpty();
    assertThat(values(person.get("/site/neighbour"))).hasSize(1);
  }

  @Test
  void anUnknownId_orAnotherAppsId_isNeverAdopted_andRedisHoldsNoId() throws IOException {
    Person person = new Person(site);
    for (String planted :
        List.of("A".repeat(43), withSession(Site.create("elsewhere")).sessionId())) {
      person.cookies().put("inlay_session_sessions", planted);
      assertThat(values(person.get(asking("Session", "{\"b\": 1}")))).isEmpty();
      assertThat(person.sessionId()).isNotEqualTo(planted);
    }
    String first = person.sessionId();
    person.get(asking("Session-Control", "rotate"));
    String mark = "mark" + System.nanoTime();
    person.get(asking("Session", "{\"" + mark + "\": 1}"));
    Path file = Stack.data().resolve("redis/appendonly.aof");
    await().until(() -> Files.readString(file, ISO_8859_1).contains(mark));
    String stored = Files.readString(file, ISO_8859_1);
    assertThat(Stream.of(first, person.sessionId()))
        .doesNotHaveDuplicates()
        .noneMatch(stored::contains);
  }

  @Test
  void valuesOverTheLimit_orMalformed_areRefusedByName_andNothingIsLost() {
    Person person = withSession(site);
    Response refused =
        person.get(
            asking("Session", "{\"a\": null, \"b\": \"" + "x".repeat(3_000) + "\"}")
                + "&Sticky="
                + encode("{\"c\": 1}"));
    refused.then().statusCode(200);
    assertThat(
            person
                .get(
                    asking(
                        "Session", "{\"b\": null, \"d\": \"" + "x".repeat(2_000) + "\", \"e\": 1}"))
                .statusCode())
        .isEqualTo(200);
    assertThat(
            person
                .get(asking("Session", "{\"e\": null, \"f\": \"" + "x".repeat(3_000) + "\"}"))
                .then()
                .statusCode(502)
                .extract()
                .asString())
        .contains("inlay.sessions.addon-size");
    person.get(asking("Session", "[1]")).then().statusCode(502);
    assertThat(values(person.get(SCREEN)).fieldNames()).toIterable().containsOnly("d", "e");
  }

  @Test
  void aBlock_canBeginASession_alsoOnACachedPage_andChangeOneLate() {
    String page = site.page("counter", Site.block("sessions", "param-session='{\"seen\": true}'"));
    String late =
        site.page("late", Site.block("sessions", "defer param-session='{\"late\": true}'"));
    for (String status : List.of("miss", "hit")) {
      Person person = new Person(site);
      assertThat(person.get(page).header("Cache-Status")).contains(status);
      assertThat(person.get(late).header("Cache-Status")).contains(status);
      assertThat(values(person.get(SCREEN)).fieldNames()).toIterable().containsOnly("seen", "late");
    }
  }

  @Test
  void flashMessages_areShownOnceAsText_onACachedPageOfAnyGateway() {
    Person person = withSession(site);
    Function<Person, Response> onSecond = who -> second.via(who.request()).get("/site/plain");
    String tag = onSecond.apply(person).header("ETag");
    assertThat(
            person.body(
                asking("Flash", "<b>Saved</b>") + "&Flash=" + encode("Careful; level=warn")))
        .doesNotContain("Saved");
    person.request().header("Sec-Fetch-Dest", "image").get("/favicon.ico").then().statusCode(404);

    Response next = second.via(person.request()).header("If-None-Match", tag).get("/site/plain");
    assertThat(next.header("Cache-Status")).contains("hit");
    assertThat(next.header("Cache-Control")).startsWith("private");
    assertThat(Site.bodyOf(next))
        .containsSubsequence(
            "flash-inform", "&lt;b&gt;Saved&lt;/b&gt;", "flash-warn", "Careful<", "plain");
    assertThat(
            List.of(
                person.body("/site/plain"),
                Site.bodyOf(onSecond.apply(person)),
                site.body("/site/plain")))
        .containsOnly("plain");
  }

  @Test
  void aStickyValue_lastsForExactlyTheNextPage() {
    Person person = new Person(site);
    person.get(asking("Sticky", "{\"draft\": 1}"));
    assertThat(values(second.via(person.request()).get(SCREEN)).has("draft")).isTrue();
    assertThat(values(person.get(SCREEN))).isEmpty();
  }

  @Test
  void fiftyRequestsAcrossARotation_allSucceed_agreeOnOneSuccessor_andLoseNothing()
      throws Exception {
    Site rotating = Site.create("rotating", Map.of("session", Map.of("rotateEvery", 3)));
    second.awaitPage(rotating, "");
    Person person = withSession(rotating);
    String old = person.sessionId();
    List<HttpServerRequest> held = addon.hold("/slow");
    ExecutorService tabs = Executors.newFixedThreadPool(50);
    List<CompletableFuture<Response>> racing =
        IntStream.range(0, 50)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () ->
                            (i % 2 == 0
                                    ? person.copy().request()
                                    : second.via(person.copy().request()))
                                .get(SCREEN + "/slow?Session=" + encode("{\"k" + i + "\": 1}")),
                        tabs))
            .toList();
    await().atMost(Duration.ofSeconds(25)).until(() -> held.size() == 50);
    held.forEach(SessionsIT::echo);
    List<Response> responses = racing.stream().map(CompletableFuture::join).toList();
    tabs.shutdown();

    assertThat(responses).allMatch(response -> values(response).has("a"));
    Set<String> successors =
        responses.stream()
            .map(response -> response.cookie("inlay_session_rotating"))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    assertThat(successors).hasSize(1).doesNotContain(old);
    await()
        .atMost(Duration.ofSeconds(15))
        .pollInterval(Duration.ofMillis(500))
        .until(() -> values(person.copy().get(SCREEN)).isEmpty());
    person.cookies().put("inlay_session_rotating", successors.iterator().next());
    assertThat(values(person.get(SCREEN))).hasSize(51);
  }

  @Test
  void theId_rotatesEverySoManyRequests_alsoOnCachedPages() {
    Site rotating = Site.create("thirds", Map.of("session", Map.of("rotateEvery", 3)));
    String page = rotating.page("plain", "plain");
    Person person = withSession(rotating);
    List<Boolean> rotated =
        IntStream.range(0, 6)
            .mapToObj(i -> person.get(page).cookies().containsKey("inlay_session_thirds"))
            .toList();
    assertThat(rotated).containsExactly(false, false, true, false, false, true);
    assertThat(values(person.get(SCREEN))).hasSize(1);
  }

  @Test
  void aSession_endsWhenIdle_orAtItsLifetime_andTheAppSaysWhereThatLeads() {
    Site brief =
        Site.create(
            "brief", Map.of("session", Map.of("idle", 2, "invalidRedirect", "/site/ended")));
    Site mortal = Site.create("mortal", Map.of("session", Map.of("lifetime", 3)));
    Person idle = withSession(brief);
    Person busy = withSession(brief);
    Person old = withSession(mortal);

    await()
        .pollInterval(Duration.ofMillis(200))
        .until(
            () -> {
              assertThat(values(busy.get(SCREEN))).hasSize(1);
              return values(old.get(SCREEN)).isEmpty();
            });

    idle.get(SCREEN).then().statusCode(302).header("Location", "/site/ended");
    assertThat(values(idle.get(SCREEN))).isEmpty();
  }

  @Test
  void aFingerprint_survivesAnUpdate_butNotAnotherBrowser() {
    Person person =
        new Person(Site.create("printed", Map.of("session", Map.of("fingerprint", true))));
    person
        .request()
        .header("User-Agent", "Mozilla/5.0 (X11) Firefox/99.0")
        .get(asking("Session", "{\"a\": 1}"));
    assertThat(
            values(
                person.request().header("User-Agent", "Mozilla/5.0 (X11) Chrome/99.0").get(SCREEN)))
        .isEmpty();
    assertThat(
            values(
                person
                    .request()
                    .header("User-Agent", "Mozilla/5.0 (X11) Firefox/100.0.1")
                    .get(SCREEN)))
        .hasSize(1);
  }

  @Test
  void underTls_theCookieIsSecureAndTiedToItsHost() {
    Site named =
        Site.create(
            "named",
            Map.of(
                "session", Map.of("cookieName", "cart", "sameSite", "strict", "persistent", true)));
    second.awaitPage(named, "");
    Response response =
        second
            .via(named.guest())
            .header("X-Forwarded-Proto", "https")
            .get(asking("Session", "{\"a\": 1}"));
    assertThat(response.headers().getValues("Set-Cookie"))
        .anyMatch(
            cookie ->
                cookie.matches(
                    "__Host-cart=.*; Path=/; HttpOnly; SameSite=Strict; Max-Age=36000; Secure"));
    assertThat(response.header("Strict-Transport-Security")).isNotNull();
  }

  @Test
  void aSlowRequest_cannotBringBackASessionThatSignedOut() {
    Person person = Person.signedIn(site, "member");
    Person before = person.copy();
    Map<String, String> signOut = person.form(SCREEN);
    List<HttpServerRequest> held = addon.hold("/slow");
    CompletableFuture<Response> slow =
        CompletableFuture.supplyAsync(
            () ->
                before.get(
                    SCREEN + "/slow?Session-Control=rotate&Session=" + encode("{\"a\": 1}")));
    await().until(() -> held.size() == 1);

    person.post("/_inlay/sign-out", signOut).then().statusCode(303);
    before.copy().get(SCREEN + "/own").then().statusCode(302);
    echo(held.get(0));

    assertThat(slow.join().cookies()).doesNotContainKey("inlay_session_sessions");
    assertThat(values(before.get(SCREEN))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"session-service", "redis"})
  void withTheStoreDown_publicPagesAreAGuests_andNobodyLosesTheirCookie(String process) {
    Person person = Person.signedIn(site, "member");
    String page =
        site.page("site", "public", Map.of("body", "public " + Site.block("sessions", "")));
    Map<String, String> form = person.form(page);
    Stack.kill(process);
    try {
      await().until(() -> person.body(page).contains("Sign in"));
      Response asGuest = person.get(page);
      assertThat(Site.bodyOf(asGuest)).contains("public fallback");
      assertThat(asGuest.cookies()).isEmpty();
      Stream.of(
              person.get(SCREEN),
              person.get(SCREEN + "/own"),
              person.post("/_inlay/sign-out", form),
              new Person(site).get(asking("Session", "{\"a\": 1}")))
          .forEach(response -> response.then().statusCode(503));
    } finally {
      Stack.inlay("restart", process);
    }
    await().until(() -> person.get(SCREEN + "/own").statusCode() == 200);
  }
}
