package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Download;
import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.SecondPair;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.RequestOptions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** CSRF tokens, replays and uploads. */
class FormsIT {
  private static final String SAVE = "/site/forms/save";
  private static final String FORM =
      "<form method=\"post\" action=\"inlay:site:forms:save\"></form>";
  private static SecondPair second;
  private static Site site;
  private static TestAddon addon;
  private static String page;

  @BeforeAll
  static void install() {
    second = SecondPair.get();
    addon =
        new TestAddon("forms")
            .install(
                """
                modules:
                  forms:
                    screens:
                      browse: { path: /form, access: public }
                      save: { path: /save, methods: [POST, PUT, DELETE], access: public, timeoutMs: 50000 }
                      hook: { path: /save, methods: [POST], access: public }
                blocks:
                  form: { path: /form, timeoutMs: 10000 }
                """)
            .html("/form", FORM);
    site =
        Site.create(
            "forms", Map.of("security", Map.of("csrfExempt", List.of("/site/forms/hook/*"))));
    page = second.awaitPage(site, site.page("form", FORM));
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  @BeforeEach
  void script() {
    addon.on("/save", call -> call.end().onSuccess(read -> saved(call))).forgetCalls();
  }

  private static void saved(HttpServerRequest call) {
    call.response()
        .setStatusCode(303)
        .putHeader("Location", "/site/form?saved")
        .putHeader("Inlay-Flash", "Saved")
        .end();
  }

  @Test
  void aGuestsForm_worksFromAnyKindOfPage_withNoSession() {
    addon.on(
        "/save", call -> call.body().onSuccess(body -> TestAddon.html(call).end("got " + body)));
    String block = site.page("block", Site.block("form", ""));
    for (String from : List.of(page, page, "/site/forms", block, block)) {
      Person person = new Person(site);
      Map<String, String> form = new HashMap<>(person.form(from));
      form.put("text", "hello");
      assertThat(Site.bodyOf(person.post(SAVE, form))).contains("text=hello");
      assertThat(person.sessionId()).isNull();
    }
  }

  @Test
  void aCachedPage_hasNewTokensEachTime_andNoCacheMayShareThem() {
    Person person = new Person(site);
    Map<String, String> firstTab = person.form(page);
    Map<String, String> secondTab = person.form(page);
    Response hit = person.get(page);

    assertThat(hit.header("Cache-Status")).contains("hit");
    assertThat(hit.header("Cache-Control")).startsWith("private");
    assertThat(hit.header("ETag")).isNull();
    assertThat(firstTab.values()).doesNotContainAnyElementsOf(secondTab.values());
    person.post(SAVE, secondTab).then().statusCode(303);
    second.via(person.request()).formParams(firstTab).post(SAVE).then().statusCode(303);
    assertThat(addon.calls("/save")).hasSize(2);
  }

  @Test
  void whatAnotherSiteCouldSend_isRefused() {
    Person person = new Person(site);
    Map<String, String> form = person.form(page);
    Map<String, String> anothers = new Person(site).form(page);
    Stream.of(
            person.post(SAVE, Map.of("a", "b")),
            person.post(SAVE, Map.of("_csrf", form.get("_csrf") + "x")),
            person.post(SAVE, anothers),
            new Person(site).post(SAVE, form),
            person.request().delete(SAVE),
            person.request().contentType("application/json").body("{}").put(SAVE),
            person.request().header("Origin", "http://elsewhere.test").formParams(form).post(SAVE),
            person.request().header("Origin", "null").formParams(form).post(SAVE),
            person.request().header("Sec-Fetch-Site", "same-site").formParams(form).post(SAVE))
        .forEach(
            response ->
                assertThat(response.then().statusCode(403).extract().asString())
                    .contains("class=\"masthead\""));
    assertThat(addon.calls("/save")).isEmpty();
    person
        .request()
        .header("Origin", "http://" + site.host())
        .header("Sec-Fetch-Site", "same-origin")
        .formParams(form)
        .post(SAVE)
        .then()
        .statusCode(303);
  }

  @Test
  void aMember_cannotBeMadeToUseATokenThatIsNotTheirBrowsers() {
    Map<String, String> untied = new HashMap<>();
    Pattern.compile("name=\"(_csrf)\" value=\"([^\"]+)\"")
        .matcher(site.as("member").get(page).asString())
        .results()
        .forEach(field -> untied.put(field.group(1), field.group(2)));
    Person member = Person.signedIn(site, "member");
    for (Map<String, String> form : List.of(untied, new Person(site).form(page))) {
      member
          .request()
          .header("Sec-Fetch-Site", "same-origin")
          .formParams(form)
          .post(SAVE)
          .then()
          .statusCode(403);
    }
  }

  @Test
  void aForm_outlivesASignInAndARotation() {
    addon.on(
        "/save",
        call ->
            call.response().setStatusCode(204).putHeader("Inlay-Session-Control", "rotate").end());
    Person person = new Person(site);
    List<Map<String, String>> tabs = List.of(person.form(page), person.form(page));
    person.signIn("/_inlay/sign-in", "member");
    String id = person.sessionId();
    tabs.forEach(form -> person.post(SAVE, form).then().statusCode(204));
    assertThat(person.sessionId()).isNotEqualTo(id);
  }

  @Test
  void tokens_goOnlyIntoPostFormsForThisSite_andWhereAScriptAsksForOne() {
    String html =
        "<meta content=\"inlay:_csrf\"><form action=/a></form><form method=post action=https://elsewhere.test/></form><form method=post action=//"
            + site.host()
            + "/a></form>";
    Person person = new Person(site);
    String body = person.body(site.page("kinds", html));
    assertThat(body)
        .containsOnlyOnce("_replay")
        .containsSubsequence("elsewhere.test/></form>", site.host(), "_csrf");

    person
        .request()
        .header("X-CSRF-Token", body.split("\"", -1)[1])
        .contentType("application/json")
        .body("{}")
        .put(SAVE)
        .then()
        .statusCode(303);
  }

  @Test
  void anExemptPath_needsNoToken_andGetsNoMember() {
    Person member = Person.signedIn(site, "member");
    member
        .request()
        .header("Origin", "https://payments.test")
        .body("event")
        .post("/site/forms/hook")
        .then()
        .statusCode(303);
    assertThat(addon.lastCall("/save").getHeader("Inlay-User")).isNull();
  }

  @Test
  void aFormSentManyTimesAtOnce_toBothGateways_reachesTheAddonOnce_andAllAreLedToItsResult() {
    Person person = new Person(site);
    Map<String, String> form = person.form(page);
    List<HttpServerRequest> held = addon.hold("/save");
    ExecutorService clicks = Executors.newFixedThreadPool(6);
    List<CompletableFuture<Response>> sent =
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () ->
                            (i % 2 == 0 ? person.request() : second.via(person.request()))
                                .formParams(form)
                                .post(SAVE),
                        clicks))
            .toList();
    await().during(Duration.ofSeconds(1)).until(() -> held.size() == 1);
    saved(held.get(0));

    sent.forEach(
        response -> response.join().then().statusCode(303).header("Location", "/site/form?saved"));
    clicks.shutdown();
    assertThat(held).hasSize(1);
    assertThat(person.body(page)).containsOnlyOnce("Saved");
  }

  @Test
  void aDoubleClick_whoseFirstRequestIsAbandoned_stillGetsItsResultAndItsMessage() {
    Person person = new Person(site);
    Map<String, String> form = person.form(page);
    String body = "_csrf=" + form.get("_csrf") + "&_replay=" + form.get("_replay");
    List<HttpServerRequest> held = addon.hold("/save");
    try (Download first =
        Download.send(
            site,
            post(person, "application/x-www-form-urlencoded"),
            request -> request.send(body))) {
      await().until(() -> held.size() == 1);
      assertThat(first.hasHead()).isFalse();
    }
    await().during(Duration.ofMillis(500)).until(() -> !held.get(0).response().closed());
    saved(held.get(0));

    person
        .request()
        .contentType("application/x-www-form-urlencoded")
        .body(body)
        .post(SAVE)
        .then()
        .statusCode(303);
    assertThat(held).hasSize(1);
    assertThat(person.body(page)).contains("Saved");
  }

  @Test
  void aRejectedOrChangedForm_canBeSentAgain_andOneThatShowedAPageCannot() {
    Person person = new Person(site);
    Map<String, String> form = new HashMap<>(person.form(page));
    addon.on("/save", call -> TestAddon.html(call).setStatusCode(422).end("no"));
    person.post(SAVE, form).then().statusCode(422);
    addon.html("/save", "yes");
    person.post(SAVE, form).then().statusCode(200);
    person.post(SAVE, form).then().statusCode(409);
    form.put("text", "second thoughts");
    person.post(SAVE, form).then().statusCode(200);
    assertThat(addon.calls("/save")).hasSize(3);
  }

  @Test
  void anUpload_streamsToTheAddon_atItsPace_andArrivesWhole() {
    Person person = new Person(site);
    Map<String, String> form = person.form(page);
    Buffer start = Buffer.buffer();
    form.forEach(
        (name, value) ->
            start.appendString(
                "--b\r\nContent-Disposition: form-data; name=\""
                    + name
                    + "\"\r\n\r\n"
                    + value
                    + "\r\n"));
    start.appendString(
        "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\n");
    long size = 150L << 20;
    AtomicLong sent = new AtomicLong();
    AtomicLong received = new AtomicLong();
    addon.on(
        "/save",
        call ->
            call.pause()
                .handler(chunk -> received.addAndGet(chunk.length()))
                .endHandler(end -> saved(call)));

    try (Download upload =
        Download.send(
            site,
            post(person, "multipart/form-data; boundary=b"),
            request -> {
              request.setChunked(true).write(start);
              pour(request, sent, size);
              return request.response();
            })) {
      AtomicLong before = new AtomicLong(-1);
      await()
          .atMost(Duration.ofSeconds(20))
          .pollInterval(Duration.ofSeconds(1))
          .until(
              () -> !addon.calls("/save").isEmpty() && before.getAndSet(sent.get()) == sent.get());
      assertThat(sent.get()).as("what the socket buffers on the way can hold").isLessThan(64 << 20);

      addon.lastCall("/save").resume();
      assertThat(upload.head().statusCode()).isEqualTo(303);
      assertThat(received.get()).isEqualTo(start.length() + size);
    }
  }

  private static void pour(HttpClientRequest request, AtomicLong sent, long size) {
    Buffer chunk = Buffer.buffer(new byte[1 << 16]);
    while (!request.writeQueueFull() && sent.get() < size) {
      sent.addAndGet(chunk.length());
      request.write(chunk);
    }
    if (sent.get() < size) {
      request.drainHandler(room -> pour(request, sent, size));
    } else {
      request.drainHandler(null).end();
    }
  }

  private static RequestOptions post(Person person, String type) {
    return new RequestOptions()
        .setMethod(HttpMethod.POST)
        .setURI(SAVE)
        .putHeader("Content-Type", type)
        .putHeader("Cookie", "inlay_browser=" + person.cookies().get("inlay_browser"));
  }
}
