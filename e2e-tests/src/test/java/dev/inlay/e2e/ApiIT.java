package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Download;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The API's roles, errors, lists and description. */
class ApiIT {
  private static final String PAGES = "/apps/api-test/zones/site/pages";
  private static final Map<String, Object> SCRIPTED =
      Map.of(
          "title", "t", "format", "html", "layout", "bare", "body", "<p>a</p><script>b</script>");
  private static Site site;

  @BeforeAll
  static void create() {
    site = Site.create("api-test");
  }

  @Test
  void callsNeedAToken_andTheRightGroup() {
    Stack.guest()
        .get("/api/v1/apps")
        .then()
        .statusCode(401)
        .header("WWW-Authenticate", "Bearer")
        .contentType("application/problem+json");
    Stack.guest()
        .header("Authorization", "Bearer nonsense")
        .get("/api/v1/apps")
        .then()
        .statusCode(401);
    Stack.guest()
        .header("Inlay-User", "x")
        .header("Inlay-Groups", "administrators")
        .get("/api/v1/apps")
        .then()
        .statusCode(401);
    Stack.api("member").get("/apps").then().statusCode(403);
    Stack.api("member").body(SCRIPTED).put(PAGES + "/x").then().statusCode(403);
    Stack.api("editor")
        .body(Map.of("hostnames", List.of("x.test")))
        .put("/apps/api-test")
        .then()
        .statusCode(403);
    Stack.api("editor")
        .body(SCRIPTED)
        .put("/apps/api-test/zones/adminzone/pages/x")
        .then()
        .statusCode(403);
    Stack.api("editor").delete("/addons/polls").then().statusCode(403);
  }

  @Test
  void anEditorWritesMarkup_andOnlyAnAdministratorScript() {
    Stack.api("editor").body(SCRIPTED).put(PAGES + "/scripted").then().statusCode(201);
    assertThat(site.body("/site/scripted")).isEqualTo("<p>a</p>");
    assertThat(Stack.api("editor").get(PAGES + "/scripted").jsonPath().getString("body"))
        .isEqualTo(SCRIPTED.get("body"));

    Stack.api().body(SCRIPTED).put(PAGES + "/scripted").then().statusCode(200);
    assertThat(site.body("/site/scripted")).isEqualTo(SCRIPTED.get("body"));
  }

  @Test
  void aBadDocument_listsEveryFault() {
    Response response =
        site.configure(
            Map.of(
                "hostnames",
                List.of("ok.test", "not a host"),
                "basePath",
                "shop",
                "colour",
                1,
                "routes",
                List.of(Map.of("path", "a/$x/$x", "to", "site"))));
    assertThat(response.statusCode()).isEqualTo(422);
    assertThat(response.contentType()).startsWith("application/problem+json");
    assertThat(response.jsonPath().getList("errors.field"))
        .containsExactlyInAnyOrder("hostnames[1]", "basePath", "colour", "routes[0].path");

    Response page =
        Stack.api()
            .body(Map.of("format", "rtf", "body", "a\0", "layout", "wide"))
            .put(PAGES + "/bad");
    assertThat(page.jsonPath().getList("errors.field"))
        .containsExactlyInAnyOrder("title", "format", "body", "layout");
    assertThat(page.jsonPath().getString("detail")).contains("'rtf'", "markdown");
    assertThat(
            Stack.api()
                .body("{\n\"title\": ")
                .put(PAGES + "/bad")
                .then()
                .statusCode(400)
                .extract()
                .asString())
        .contains("line 2");
  }

  @Test
  void aBodyInAnyEncoding_isRead_upToThePageLimit() {
    byte[] wide =
        "\uFEFF{\"title\": \"é\", \"format\": \"html\", \"body\": \"\"}"
            .getBytes(StandardCharsets.UTF_16LE);
    assertThat(Stack.api().body(wide).put(PAGES + "/wide").jsonPath().getString("title"))
        .isEqualTo("é");

    assertThat(site.body(site.page("large", "x".repeat(1 << 20)))).hasSize(1 << 20);
    Response refused =
        Stack.api()
            .body(Map.of("title", "t", "format", "html", "body", "x".repeat((1 << 20) + 1)))
            .put(PAGES + "/large");
    assertThat(refused.then().statusCode(413).extract().asString())
        .contains("inlay.limits.page-source");
  }

  @Test
  void aList_isWalkedByItsCursor() {
    Site listed = Site.create("listed");
    Stream.of("c", "a", "b/x").forEach(page -> listed.page(page, page));

    Response first = Stack.api().get("/apps/listed/zones/site/pages?limit=2");
    Response second =
        Stack.api()
            .get(
                "/apps/listed/zones/site/pages?limit=2&cursor="
                    + first.jsonPath().getString("next"));

    assertThat(first.jsonPath().getList("items.name")).containsExactly("a", "b/x");
    assertThat(second.jsonPath().getList("items.name")).containsExactly("c");
    assertThat(Stack.json(second.asString()).get("next").isNull()).isTrue();
  }

  @Test
  void whatWasRead_canBePutBack() {
    Stack.api()
        .body(Stack.api().get("/apps/main").asString())
        .put("/apps/main")
        .then()
        .statusCode(200);
  }

  @Test
  void theDescription_coversEveryService_andNoInternalCall() {
    JsonNode description = Stack.json(Stack.guest().get("/api/v1/openapi.json").asString());
    assertThat(description.path("paths").fieldNames())
        .toIterable()
        .contains(
            "/api/v1/addons/{name}",
            "/api/v1/items/{key}",
            "/api/v1/sessions",
            "/api/v1/addons/{name}/schema-override",
            "/api/v1/dead-letters",
            "/api/v1/hooks/{point}",
            "/api/v1/search",
            "/api/v1/themes",
            "/api/v1/apps/{app}/zones/{zone}/pages/{page}")
        .allMatch(path -> path.startsWith("/api/v1/"));
    assertThat(description.findValuesAsText("$ref"))
        .allMatch(reference -> !description.at(reference.substring(1)).isMissingNode());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"page-service", "addon-registry-service", "cache-service", "session-service"})
  void aService_refusesACallerWithoutTheSecret(String name) {
    Stack.guest()
        .baseUri("http://127.0.0.1:" + Stack.process(name).path("port").asInt())
        .header("Inlay-User", "x")
        .header("Inlay-Groups", "administrators")
        .get("/api/v1/apps")
        .then()
        .statusCode(401);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/internal/v1/apps",
        "/api/v1/schemas/../../../internal/v1/addons",
        "/api/v1/schemas/%2e%2E/%2e%2e/.%2e/internal/v1/addons",
        "/../apps",
        "/q/health"
      })
  void internalAddresses_cannotBeReachedThroughTheGateway(String path) {
    try (Download download = Download.of(site, path)) {
      assertThat(download.head().statusCode()).isIn(400, 404);
    }
  }
}
