package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Hook points, an addon's own API, and what an addon's token opens. */
class HooksIT {
  private static Site site;
  private static TestAddon shop;
  private static TestAddon early;
  private static TestAddon late;

  @BeforeAll
  static void install() {
    site = Site.create("hooks");
    shop =
        new TestAddon("hookshop")
            .html("/b", "shop")
            .install(
                """
        api: /api/
        blocks: { hookshop: { path: /b } }
        hookPoints: { offers: { timeoutMs: 700 } }
        """);
    late =
        new TestAddon("hookalate")
            .install(
                "hooks: { 'hookshop:offers': { path: /offers, order: 5 }, statistics: { path: /offers } }");
    early =
        new TestAddon("hookzearly")
            .install("hooks: { 'hookshop:offers': { path: /offers, order: -5 } }");
    site.page("open", "open");
    site.page("site", "closed", Map.of("body", "closed", "access", "member"));
    site.page("shop", Site.block("hookshop", ""));
  }

  @AfterAll
  static void remove() {
    List.of(early, late, shop).forEach(TestAddon::close);
  }

  private static void answer(TestAddon addon, String items) {
    addon.on(
        "/offers",
        call ->
            call.response()
                .putHeader("Content-Type", "application/json")
                .end("{\"items\": " + items + "}"));
  }

  /** The API, with the token that the shop is called with for a visitor. */
  private static RequestSpecification asShop(RequestSpecification visitor) {
    visitor.get("/site/shop").then().statusCode(200);
    return Stack.guest()
        .basePath("/api/v1")
        .contentType("application/json")
        .header("Authorization", shop.lastCall("/b").getHeader("Authorization"));
  }

  private static JsonNode ask(RequestSpecification visitor) {
    return Stack.json(
        asShop(visitor)
            .body("{\"basket\": 3}")
            .post("/hooks/hookshop:offers")
            .then()
            .statusCode(200)
            .extract()
            .asString());
  }

  @Test
  void answersAreMergedByTheirOrderWhoeverIsFirst() {
    Promise<Void> lateAnswered = Promise.promise();
    early.on(
        "/offers",
        call ->
            lateAnswered
                .future()
                .onSuccess(after -> call.response().end("{\"items\": [{\"title\": \"early\"}]}")));
    late.on(
        "/offers",
        call ->
            call.body()
                .onSuccess(
                    body ->
                        call.response()
                            .end("{\"items\": [{\"title\": \"late\", \"asked\": " + body + "}]}")
                            .onComplete(lateAnswered)));

    JsonNode merged = ask(site.as("member"));

    assertThat(merged.findValuesAsText("title")).containsExactly("early", "late");
    assertThat(merged.findValuesAsText("addon")).containsExactly("hookzearly", "hookalate");
    assertThat(merged.at("/items/1/asked/basket").asInt()).isEqualTo(3);
    assertThat(late.lastCall("/offers").getHeader("Inlay-App")).isEqualTo("hooks");
    assertThat(late.lastCall("/offers").getHeader("Inlay-User"))
        .isEqualTo(shop.lastCall("/b").getHeader("Inlay-User"));
  }

  @Test
  void oneThatHangsFailsOrIsOffIsSkipped() {
    answer(late, "[{\"title\": \"late\"}]");
    early.hold("/offers");
    assertThat(ask(site.guest()).toString())
        .contains("\"late\"")
        .contains("\"missing\":[\"hookzearly\"]");
    answer(early, "\"no list\"");
    assertThat(ask(site.guest()).path("missing")).hasSize(1);
    site.configure(Map.of("disabledAddons", List.of("hookzearly")));
    JsonNode without = ask(site.guest());
    site.configure(Map.of());
    assertThat(without.path("missing")).isEmpty();
    assertThat(without.path("items")).hasSize(1);
  }

  @Test
  void aLinkBecomesAnAddressOrTakesItsItemAway() {
    answer(
        early,
        "[{\"link\": \"site:open\"}, {\"link\": \"site:closed\"}, {\"link\": \"site:nowhere\"}]");
    answer(late, "[]");
    assertThat(ask(site.guest()).findValuesAsText("url")).containsExactly("/site/open");
    assertThat(ask(site.as("member")).findValuesAsText("url"))
        .containsExactly("/site/open", "/site/closed");
  }

  @Test
  void aPointIsAskedOnlyByThoseItIsFor() {
    answer(late, "[{\"title\": \"Sold\", \"value\": 4}]");
    Stack.guest().post("/api/v1/hooks/statistics").then().statusCode(401);
    Stack.api("member").post("/hooks/statistics").then().statusCode(403);
    Stack.api("editor").post("/hooks/hookshop:offers").then().statusCode(403);
    Stack.api().post("/hooks/hookshop:none").then().statusCode(404);
    assertThat(Stack.api("editor").post("/hooks/statistics?app=hooks").asString()).contains("Sold");
  }

  @Test
  void anAddonsTokenIsNotItsVisitors() {
    asShop(site.as("admin")).get("/apps").then().statusCode(401);
    asShop(site.as("admin"))
        .delete("/addons/hookalate")
        .then()
        .statusCode(org.hamcrest.Matchers.oneOf(401, 403));
  }

  @Test
  void anAddonsApiIsReachedUnderItsName() {
    shop.on(
        "/api/orders",
        call ->
            call.body()
                .onSuccess(
                    body ->
                        call.response()
                            .setStatusCode(201)
                            .putHeader("Content-Type", "application/json")
                            .putHeader("ETag", "\"1\"")
                            .putHeader("Set-Cookie", "a=b")
                            .putHeader("Location", shop.url("/api/orders/7"))
                            .end(body)));

    Response made =
        Stack.api("editor")
            .header("If-Match", "\"0\"")
            .cookie("secret", "1")
            .body("{\"n\":1}")
            .post("/hookshop/orders?x=a%20b");

    made.then()
        .statusCode(201)
        .header("ETag", "\"1\"")
        .header("Location", "/api/v1/hookshop/orders/7");
    assertThat(made.asString()).isEqualTo("{\"n\":1}");
    assertThat(made.header("Set-Cookie")).isNull();
    HttpServerRequest call = shop.lastCall("/api/orders");
    assertThat(call.query()).isEqualTo("x=a%20b");
    assertThat(call.getHeader("If-Match")).isEqualTo("\"0\"");
    assertThat(call.getHeader("Inlay-Groups")).contains("editors");
    assertThat(call.getHeader("Cookie")).isNull();
    assertThat(call.getHeader("Authorization")).doesNotContain(Stack.token("editor"));
    Stack.guest().get("/api/v1/hookshop/missing").then().statusCode(404);
    Stack.guest().get("/api/v1/hookshop/x%2f..%2fb").then().statusCode(400);
    Stack.guest().get("/api/v1/hookalate/offers").then().statusCode(401);
  }

  @Test
  void aViewMayBringATemplateThatTheAddonsOwnFileOverrides() {
    try (TestAddon views = new TestAddon("hookviews")) {
      views
          .html("/templates/own.html", "file {n}")
          .on(
              "/v",
              call ->
                  call.response()
                      .putHeader("Content-Type", "application/vnd.inlay.view+json")
                      .end(
                          "{\"template\": \""
                              + call.getParam("t")
                              + "\", \"data\": {\"n\": \"<1>\"}, \"default\": \"given {n}\"}"))
          .install("blocks: { hookview: { path: /v } }");
      String path =
          site.page(
              "views",
              Site.block("hookview", "param-t=own")
                  + " "
                  + Site.block("hookview", "param-t=other"));
      assertThat(site.body(path)).contains("file &lt;1&gt; given &lt;1&gt;");
    }
  }

  @Test
  void aRemovedAddonsGrantsGoWithIt() {
    try (TestAddon gone =
        new TestAddon("hookgone").html("/b", "b").install("blocks: { hookgone: { path: /b } }")) {
      Stack.api()
          .body("{\"blocks\": {\"hookgone\": [\"editors\"], \"hookshop\": \"public\"}}")
          .put("/apps/hooks/permissions")
          .then()
          .statusCode(200);
      site.as("editor").get(site.page("gone", Site.block("hookgone", ""))).then().statusCode(200);
      assertThat(gone.calls("/b")).hasSize(1);
    }
    await()
        .untilAsserted(
            () ->
                assertThat(Stack.api().get("/apps/hooks/permissions").asString())
                    .contains("hookshop")
                    .doesNotContain("hookgone"));
  }
}
