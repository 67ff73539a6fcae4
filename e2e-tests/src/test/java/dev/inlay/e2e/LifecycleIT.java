package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Callbacks, dry runs and history. */
class LifecycleIT {
  private static final String PATHS =
      "lifecycle: { install: /hook/install, upgrade: /hook/upgrade, uninstall: /hook/uninstall }\n";

  // A history outlives its addon, so each run needs a name of its own.
  private final String name = "life-" + System.nanoTime();
  private final String path = "/addons/" + name;
  private final List<JsonNode> bodies = new CopyOnWriteArrayList<>();
  private final TestAddon addon = new TestAddon(name).html("/one", "one").html("/two", "two");

  @BeforeEach
  void acceptCallbacks() {
    onCallback(call -> call.response().setStatusCode(204).end());
  }

  @AfterEach
  void remove() {
    acceptCallbacks();
    addon.close();
  }

  @Test
  void eachStep_isToldToTheAddon_withATokenThatProvesIt_andKeptInTheHistory() throws Exception {
    addon.offer("1.0.0", PATHS).then().statusCode(201);
    addon.offer("1.0.0", PATHS).then().statusCode(200);
    addon.offer("1.1.0", PATHS).then().statusCode(200);
    Stack.api().delete(path).then().statusCode(204);

    assertThat(addon.calls("/hook"))
        .extracting(HttpServerRequest::path)
        .containsExactly("/hook/install", "/hook/upgrade", "/hook/uninstall");
    assertThat(keys()).doesNotHaveDuplicates();
    assertThat(bodies)
        .extracting(
            body ->
                body.<ObjectNode>deepCopy().without("idempotencyKey").toString().replace('"', '\''))
        .containsExactly(
            "{'event':'install','version':'1.0.0'}",
            "{'event':'upgrade','version':'1.1.0','from':'1.0.0'}",
            "{'event':'uninstall','version':'1.1.0','purge':false}");

    SignedJWT token =
        SignedJWT.parse(
            addon.lastCall("/hook").getHeader("Authorization").substring("Bearer ".length()));
    JWKSet keys = JWKSet.parse(Stack.guest().get("/.well-known/inlay/jwks.json").asString());
    assertThat(
            token.verify(
                new RSASSAVerifier(keys.getKeyByKeyId(token.getHeader().getKeyID()).toRSAKey())))
        .isTrue();
    JsonNode claims = Stack.json(token.getPayload().toString());
    assertThat(claims.path("aud").asText()).isEqualTo(name);
    assertThat(claims.path("lifecycle")).isEqualTo(bodies.get(2));
    assertThat(claims.has("app")).isFalse();

    JsonPath first = Stack.api().get(path + "/history?limit=2").jsonPath();
    JsonPath rest = Stack.api().get(path + "/history?cursor=" + first.getString("next")).jsonPath();
    assertThat(first.getList("items.action")).containsExactly("removed", "upgraded");
    assertThat(first.getString("items[0].by.name")).isNotBlank();
    assertThat(rest.getList("items.action")).containsExactly("installed");
    assertThat(rest.getString("next")).isNull();
    Stack.api("editor").get(path + "/history").then().statusCode(403);
    Stack.api().get(path + "/history?cursor=YWJj").then().statusCode(400);
    Stack.api().get(path + "-never/history").then().statusCode(404);
  }

  @Test
  void aFailedCallback_saysWhy_leavesTheOldVersionServing_andIsRepeatedWithItsKey() {
    Site site = Site.create("lifecycle");
    String page = site.page("page", Site.block(name, ""));
    addon.install(block("one"));
    String next = block("two") + "lifecycle: { upgrade: /hook, timeoutMs: 1500 }";

    onCallback(
        call ->
            call.response()
                .setStatusCode(500)
                .putHeader("Content-Type", "application/problem+json")
                .end("{\"detail\": \"disk full\"}"));
    assertThat(refusal(502, addon.offer("2.0.0", next))).contains("upgrade", "500 (disk full)");
    onCallback(
        call ->
            call.response().setStatusCode(307).putHeader("Location", addon.url("/moved")).end());
    assertThat(refusal(502, addon.offer("2.0.0", next))).contains("redirect");
    assertThat(addon.calls("/moved")).isEmpty();
    onCallback(call -> {});
    assertThat(refusal(502, addon.offer("2.0.0", next))).contains("timed out after 1500 ms");
    assertThat(site.body(page)).isEqualTo("one");

    acceptCallbacks();
    addon.offer("2.0.0", next).then().statusCode(200);
    assertThat(site.body(page)).isEqualTo("two");
    assertThat(keys()).hasSize(4).containsOnly(keys().get(0));
    assertThat(history().getList("items.succeeded"))
        .containsExactly(true, false, false, false, true);
  }

  @Test
  @Tag("long")
  void aRegistryKilledInMidStep_leavesTheOldVersionServing_andTheStepIsRepeatedWithItsKey() {
    Site site = Site.create("lifecycle");
    String page = site.page("page", Site.block(name, ""));
    addon.install(block("one"));
    assertThat(site.body(page)).isEqualTo("one");
    ProcessHandle registry =
        ProcessHandle.of(Stack.process("addon-registry-service").path("pid").asLong())
            .orElseThrow();

    onCallback(call -> registry.destroyForcibly());
    try {
      assertThat(addon.offer("2.0.0", block("two") + PATHS).statusCode()).isIn(502, 503);
      assertThat(site.body(page)).isEqualTo("one");
    } finally {
      Stack.inlay("restart", "addon-registry-service");
    }
    assertThat(Stack.api().get(path).jsonPath().getString("version")).isEqualTo("1.0.0");

    acceptCallbacks();
    await()
        .atMost(Duration.ofSeconds(30))
        .pollInterval(Duration.ofMillis(500))
        .until(() -> addon.offer("2.0.0", block("two") + PATHS).statusCode() == 200);
    assertThat(site.body(page)).isEqualTo("two");
    assertThat(keys()).hasSize(2).containsOnly(keys().get(0));
  }

  @Test
  void whileACallbackRuns_itsAddonTakesNoOtherChange_andUnrelatedAddonsDo() throws Exception {
    addon.install(PATHS);
    List<HttpServerRequest> held = new CopyOnWriteArrayList<>();
    onCallback(held::add);
    CompletableFuture<Response> removal =
        CompletableFuture.supplyAsync(() -> Stack.api().delete(path + "?purge=true"));
    await().until(() -> !held.isEmpty());

    assertThat(refusal(409, addon.offer("2.0.0", ""))).contains("is being removed");
    try (TestAddon other = new TestAddon(name + "-other")) {
      assertThat(refusal(409, other.offer("1.0.0", "requires: { " + name + ": '*' }")))
          .contains("under way");
      other.offer("1.0.0", "").then().statusCode(201);
    }
    held.get(0).response().end();
    removal.get(10, TimeUnit.SECONDS).then().statusCode(204);
    assertThat(bodies.get(1).path("purge").asBoolean()).isTrue();
  }

  @Test
  void anAddonThatCannotAnswer_isRemovedOnlyByForce_andItsItemsGoWithIt() {
    Site site = Site.create("lifecycle");
    addon.install(block("one") + PATHS);
    site.body(site.page("page", Site.block(name, "")));
    String token = addon.lastCall("/one").getHeader("Authorization");
    Supplier<RequestSpecification> items =
        () -> Stack.guest().basePath("/api/v1/items").header("Authorization", token);
    items.get().body("1").put("/kept?ttl=600").then().statusCode(204);

    onCallback(call -> call.connection().close());
    assertThat(refusal(502, Stack.api().delete(path))).contains("uninstall", "closed");
    items.get().get("/kept").then().statusCode(200);

    Stack.api().delete(path + "?force=true").then().statusCode(204);
    Stack.api().get(path).then().statusCode(404);
    await().until(() -> items.get().get("/kept").statusCode() == 404);
    assertThat(history().getBoolean("items[0].succeeded")).isTrue();
    assertThat(history().getString("items[0].failure")).contains("closed");
  }

  @Test
  void aDryRun_saysWhatWouldChange_refusesAlike_andChangesNothing() {
    addon.install("blocks: { " + name + ": { path: one, access: member } }");
    JsonPath upgrade =
        dryRun(block("one") + PATHS + "platform: '>=0.1.0'")
            .then()
            .statusCode(200)
            .extract()
            .jsonPath();
    assertThat(upgrade.getMap(""))
        .containsEntry("outcome", "upgraded")
        .containsEntry("from", "1.0.0")
        .containsEntry("to", "2.0.0");
    assertThat(upgrade.getList("access"))
        .containsExactly(Map.of("kind", "block", "name", name, "from", "member", "to", "public"));
    assertThat(upgrade.getList("callbacks.url")).containsExactly(addon.url("/hook/upgrade"));

    assertThat(refusal(409, dryRun("platform: '<0.1.0'"))).contains("this Inlay");
    assertThat(refusal(409, dryRun("conflicts: { polls: '*' }"))).contains("conflicts.polls");
    assertThat(Stack.api().delete(path + "?dryRun=true").jsonPath().getList("blocks.removed"))
        .containsExactly(name);
    assertThat(refusal(400, Stack.api().delete(path + "?dryrun=true"))).contains("dryRun");

    assertThat(bodies).isEmpty();
    assertThat(Stack.api().get(path).jsonPath().getString("version")).isEqualTo("1.0.0");
    assertThat(history().getList("items")).hasSize(1);
  }

  private Response dryRun(String yaml) {
    addon.on(
        "/next.yaml",
        call -> call.response().end("protocol: 1\nname: " + name + "\nversion: 2.0.0\n" + yaml));
    return Stack.api().body(Map.of("url", addon.url("/next.yaml"))).post("/addons?dryRun=true");
  }

  private void onCallback(Handler<HttpServerRequest> script) {
    addon.on(
        "/hook",
        call ->
            call.bodyHandler(
                body -> {
                  bodies.add(Stack.json(body.toString()));
                  script.handle(call);
                }));
  }

  private String block(String at) {
    return "blocks: { " + name + ": { path: " + at + ", timeoutMs: 10000 } }\n";
  }

  private List<String> keys() {
    return bodies.stream().map(body -> body.get("idempotencyKey").asText()).toList();
  }

  private JsonPath history() {
    return Stack.api().get(path + "/history").jsonPath();
  }

  private static String refusal(int status, Response response) {
    assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
    return response.jsonPath().getString("detail");
  }
}
