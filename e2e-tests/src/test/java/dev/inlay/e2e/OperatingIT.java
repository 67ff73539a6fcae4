package dev.inlay.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import dev.inlay.e2e.harness.SecondPair;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What an operator relies on: traces, logs, metrics, shedding, and keys that rotate. */
class OperatingIT {
  private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
  private static Site site;
  private static TestAddon addon;
  private static SecondPair pair;

  @BeforeAll
  static void install() {
    pair = SecondPair.get();
    site = Site.create("operating");
    addon =
        new TestAddon("operated")
            .html("/b", "b")
            .on("/bad", call -> call.response().setStatusCode(500).end())
            .install(
                """
        blocks:
          operated: { path: /b, timeoutMs: 5000 }
          operated_bad: { path: /bad }
        api: /api/
        """);
    site.page("bad", Site.block("operated_bad", ""));
    pair.awaitPage(site, site.page("one", Site.block("operated", "")));
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  /** Whether the collector was sent these bytes. Ids stand in OTLP's protobuf as they are. */
  private static boolean collected(String hexadecimal) {
    return pair.spans().contains(hexadecimal);
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }

  @Test
  void oneTraceRunsFromTheGatewayToTheAddon_andThroughKafka() {
    String context = "00-" + TRACE + "-00f067aa0ba902b7-01";
    pair.via(site.guest())
        .header("traceparent", context)
        .get("/site/one")
        .then()
        .statusCode(200)
        .header("X-Request-Id", TRACE);
    String[] atAddon = addon.lastCall("/b").getHeader("traceparent").split("-", -1);
    pair.via(Stack.api())
        .header("traceparent", context)
        .body(Map.of("title", "t", "format", "html", "body", "t"))
        .put("/apps/operating/zones/site/pages/traced")
        .then()
        .statusCode(201);

    assertThat(atAddon[1]).isEqualTo(TRACE);
    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () -> {
              assertThat(collected(TRACE + "1208" + atAddon[2]))
                  .as("the span that the addon was given")
                  .isTrue();
              assertThat(collected(hex("gateway")) && collected(hex("page-service"))).isTrue();
              assertThat(pair.spans())
                  .containsPattern(TRACE + ".{40,60}" + hex("dev.inlay.page.saved"));
            });
  }

  @Test
  void aFailureIsLoggedAsJsonWithItsRequestId_andCountedByAddon() {
    Response page = pair.via(site.as("member")).get("/site/bad");

    await()
        .untilAsserted(
            () ->
                assertThat(Files.readAllLines(Path.of("target/page-service-twin.log")))
                    .filteredOn(line -> line.contains(page.header("X-Request-Id")))
                    .singleElement()
                    .satisfies(
                        line ->
                            assertThat(Stack.json(line).at("/mdc/requestId").asText())
                                .isEqualTo(page.header("X-Request-Id"))));

    assertThat(
            pair.pages()
                .count("inlay_addon_calls_seconds_count{addon=\"operated\",outcome=\"error\""))
        .isPositive();
    assertThat(
            pair.gateway().count("inlay_http_requests_seconds_count{route=\"page\",status=\"2xx\""))
        .isPositive();
  }

  @Test
  void pastItsBoundAServiceRefusesAtOnce_andRecovers() {
    List<HttpServerRequest> held = addon.hold("/api/slow");
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    HttpRequest slow =
        HttpRequest.newBuilder(URI.create(pair.gateway().url() + "/api/v1/operated/slow")).build();
    List<CompletableFuture<HttpResponse<String>>> waiting =
        IntStream.range(0, SecondPair.MAX_REQUESTS)
            .mapToObj(i -> client.sendAsync(slow, HttpResponse.BodyHandlers.ofString()))
            .toList();
    await().atMost(Duration.ofSeconds(25)).until(() -> held.size() == SecondPair.MAX_REQUESTS);

    Response refused = pair.via(site.guest()).get("/site/one");
    held.forEach(call -> call.response().end("done"));

    refused.then().statusCode(503).header("Retry-After", "1");
    assertThat(refused.asString()).contains("inlay.max-requests");
    assertThat(waiting).allSatisfy(answer -> assertThat(answer.join().statusCode()).isEqualTo(200));
    pair.via(site.guest()).get("/site/one").then().statusCode(200);
  }

  @Test
  void aRotatedKeyIsPublishedFirst_andTokensOfTheOldOneStayGood() throws Exception {
    site.as("member").get("/site/one");
    String old = addon.lastCall("/b").getHeader("Authorization");
    String oldKey = SignedJWT.parse(old.substring("Bearer ".length())).getHeader().getKeyID();
    Stack.api("editor").post("/keys/rotate").then().statusCode(403);

    String next = Stack.api().post("/keys/rotate").then().statusCode(200).extract().path("kid");

    JWKSet published = JWKSet.parse(Stack.guest().get("/.well-known/inlay/jwks.json").asString());
    assertThat(published.getKeyByKeyId(next)).isNotNull();
    assertThat(published.getKeyByKeyId(oldKey)).isNotNull();
    site.as("editor").get("/site/one");
    String fresh = addon.lastCall("/b").getHeader("Authorization");
    assertThat(SignedJWT.parse(fresh.substring("Bearer ".length())).getHeader().getKeyID())
        .isEqualTo(oldKey);
    Stack.guest().header("Authorization", old).get("/api/v1/items/none").then().statusCode(404);
  }
}
