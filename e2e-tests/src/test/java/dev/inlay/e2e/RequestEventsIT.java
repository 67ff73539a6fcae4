package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpServerResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The moments of a request, their order, and what listeners may do at each. */
class RequestEventsIT {
  private static final List<String> HEARD = new CopyOnWriteArrayList<>();
  private static final Map<String, Handler<HttpServerResponse>> SCRIPTS = new ConcurrentHashMap<>();
  private static Site site;
  private static Site picky;
  private static TestAddon addon;

  @BeforeAll
  static void install() {
    site = Site.create("moments");
    picky = Site.create("picky", Map.of("hostnames", List.of("picky.moments.localhost")));
    site.configure(Map.of("hostnames", List.of("moments.localhost", "*.moments.localhost")));
    addon =
        new TestAddon("moments")
            .on(
                "/on",
                call ->
                    call.body()
                        .onSuccess(
                            body -> {
                              String name = call.path().substring("/on/".length());
                              JsonNode moment = Stack.json(body.toString());
                              HEARD.add(
                                  name + (moment.has("status") ? " " + moment.get("status") : ""));
                              SCRIPTS
                                  .getOrDefault(name, response -> response.setStatusCode(204).end())
                                  .handle(call.response());
                            }))
            .on(
                "/view",
                call -> {
                  HEARD.add("screen");
                  TestAddon.html(call).end("<form method=post action=/site/door/send></form>");
                })
            .on(
                "/send",
                call ->
                    call.response()
                        .setStatusCode(303)
                        .putHeader("Location", "inlay:site:plain")
                        .end())
            .on("/broken", call -> call.response().setStatusCode(500).end())
            .install(
                """
            modules:
              door:
                screens:
                  view: { path: /view, access: public }
                  send: { path: /send, access: public, methods: [POST] }
                  broken: { path: /broken, access: public }
                  staff: { path: /view, access: [editors] }
            requestEvents:
              - { event: after, path: /on/after-module, module: "site:door", apps: [moments] }
              - { event: after, path: /on/after-screen, module: "site:door", screen: view, apps: [moments] }
              - { event: before, path: /on/before-screen, module: "site:door", screen: view, apps: [moments] }
              - { event: before, path: /on/before-module, module: "site:door", apps: [moments], timeoutMs: 900 }
              - { event: before, path: /on/before-page, module: "site:guarded", apps: [moments] }
              - { event: bootstrap, path: /on/bootstrap, module: "site:door", apps: [moments] }
              - { event: teardown, path: /on/teardown, module: "site:door", apps: [moments] }
              - { event: detect, path: /on/detect, apps: [picky] }
              - { event: access_denied, path: /on/access_denied, apps: [moments] }
              - { event: not_found, path: /on/not_found, apps: [moments] }
              - { event: media_not_found, path: /on/media_not_found, apps: [moments] }
              - { event: exception, path: /on/exception, apps: [moments] }
              - { event: csrf_failed, path: /on/csrf_failed, apps: [moments] }
              - { event: replay_detected, path: /on/replay_detected, apps: [moments] }
            """);
    site.page("plain", "plain");
    site.page("guarded", "guarded");
    picky.page("plain", "picky");
    // The first call signs a token and opens a connection, which is no part of any test's deadline.
    site.guest().get("/site/door/view");
    await().until(() -> HEARD.stream().anyMatch(name -> name.startsWith("teardown")));
  }

  @BeforeEach
  void forget() {
    HEARD.clear();
    SCRIPTS.clear();
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  private static void expect(String... moments) {
    await().untilAsserted(() -> assertThat(HEARD).containsExactly(moments));
    HEARD.clear();
  }

  @Test
  void listenersAreCalledFromTheOutsideInAndBackOut() {
    site.guest().get("/site/door/view").then().statusCode(200);
    expect(
        "bootstrap",
        "before-module",
        "before-screen",
        "screen",
        "after-screen 200",
        "after-module 200",
        "teardown 200");
  }

  @Test
  void beforeMayRedirectOrDenyAndDeniesIfItFails() {
    SCRIPTS.put(
        "before-module",
        answer -> answer.setStatusCode(302).putHeader("Location", "inlay:site:plain").end());
    site.guest().get("/site/door/view").then().statusCode(302).header("Location", "/site/plain");
    expect("bootstrap", "before-module", "teardown 302");
    List<Handler<HttpServerResponse>> refusals =
        List.of(
            answer -> answer.setStatusCode(403).end(),
            answer -> answer.setStatusCode(500).end(),
            never -> {});
    for (Handler<HttpServerResponse> refusal : refusals) {
      SCRIPTS.put("before-module", refusal);
      site.guest().get("/site/door/view").then().statusCode(403);
      expect("bootstrap", "before-module", "access_denied 403", "teardown 403");
    }
  }

  @Test
  void onlyAPageThatIsListenedToLosesItsPlan() {
    for (int i = 0; i < 2; i++) {
      site.body("/site/plain");
      site.body("/site/guarded");
    }
    assertThat(site.guest().get("/site/plain").header("Cache-Status")).contains("hit");
    SCRIPTS.put("before-page", answer -> answer.setStatusCode(403).end());
    site.guest().get("/site/guarded").then().statusCode(403);
    expect("before-page", "before-page", "before-page", "access_denied 403");
  }

  @Test
  void anErrorMayBeRedirectedOrRewritten() {
    site.guest().get("/site/gone").then().statusCode(404);
    SCRIPTS.put(
        "not_found",
        answer -> answer.setStatusCode(301).putHeader("Location", "/site/plain").end());
    site.guest().get("/site/gone").then().statusCode(301).header("Location", "/site/plain");
    site.guest().get("/media/gone.png").then().statusCode(404);
    expect("not_found 404", "not_found 404", "media_not_found 404");

    SCRIPTS.put(
        "exception",
        answer -> answer.putHeader("Content-Type", "text/html").end("<p>Back soon</p>"));
    Response broken = site.guest().get("/site/door/broken");
    assertThat(broken.statusCode()).isEqualTo(502);
    assertThat(broken.asString()).contains("<p>Back soon</p>");
    expect("bootstrap", "before-module", "exception 502", "after-module 502", "teardown 502");

    site.as("member").get("/site/door/staff").then().statusCode(403);
    expect("bootstrap", "access_denied 403", "teardown 403");
  }

  @Test
  void forgedAndRepeatedFormsAreHeardOf() {
    Person person = new Person(site);
    person.post("/site/door/send", Map.of("a", "b")).then().statusCode(403);
    expect("csrf_failed 403");

    Map<String, String> form = person.form("/site/door/view");
    person.post("/site/door/send", form).then().statusCode(303);
    await().until(() -> HEARD.containsAll(List.of("teardown 200", "teardown 303")));
    HEARD.clear();
    person.post("/site/door/send", form).then().statusCode(303);
    expect("replay_detected");
  }

  @Test
  void anAppThatDeclinesLeavesTheRequestToTheNextEvenIfItHasAPlan() {
    Supplier<String> page =
        () ->
            Site.bodyOf(Stack.guest().header("Host", "picky.moments.localhost").get("/site/plain"));
    assertThat(page.get()).contains("picky");
    SCRIPTS.put("detect", answer -> answer.setStatusCode(404).end());
    assertThat(page.get()).contains("plain");
    SCRIPTS.put("detect", answer -> answer.setStatusCode(500).end());
    assertThat(page.get()).contains("picky");
    expect("detect", "detect", "detect");
  }
}
