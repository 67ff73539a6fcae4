package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Translations, drafts, revisions and the audit log. */
class EditingIT {
  private static final String APP = "/apps/editing";
  private static final String ZONE = APP + "/zones/site";
  private static final String SCRIPT = "<script>go()</script>";

  private static Site site;

  @BeforeAll
  static void create() {
    site = Site.create("editing", Map.of("languages", List.of("en", "nl")));
  }

  @AfterAll
  static void remove() {
    Stack.api().delete(APP);
  }

  private static Map<String, Object> page(String body) {
    return new HashMap<>(
        Map.of("title", "Title", "format", "html", "layout", "bare", "body", body));
  }

  private static Response save(RequestSpecification by, String name, String body) {
    return by.body(page(body)).put(ZONE + "/pages/" + name);
  }

  private static Response translate(String user, String name, String body) {
    return Stack.api(user)
        .body(Map.of("title", "Titel", "body", body))
        .put(ZONE + "/translations/nl/" + name);
  }

  private static JsonNode read(String user, String path) {
    return Stack.json(Stack.api(user).get(path).then().statusCode(200).extract().asString());
  }

  private static JsonNode revisions(String name) {
    return read("editor", APP + "/revisions?zone=site&page=" + name).get("items");
  }

  @Test
  void aTranslation_isServedInItsLanguage_andOutlivesASaveThatDoesNotMentionIt() {
    save(Stack.api(), "help/fees", "fees");
    translate("editor", "help/fees", "kosten").then().statusCode(200);
    save(Stack.api(), "help/fees", "charges").then().statusCode(200);

    assertThat(site.body("/site/help/fees")).contains("charges");
    assertThat(site.body("/site/help/fees?lang=nl")).contains("kosten");

    Map<String, Object> alone = page("charges");
    alone.put("translations", Map.of());
    Stack.api().body(alone).put(ZONE + "/pages/help/fees").then().statusCode(200);
    assertThat(site.body("/site/help/fees?lang=nl")).contains("charges");
    assertThat(
            Stack.api()
                .body(Map.of("title", "T", "body", "b"))
                .put(ZONE + "/translations/fr/help/fees")
                .statusCode())
        .isEqualTo(422);
  }

  @Test
  void eachText_keepsTheTrustOfItsOwnAuthor() {
    save(Stack.api(), "trust", "mine" + SCRIPT);
    translate("editor", "trust", "hun" + SCRIPT).then().statusCode(200);
    assertThat(site.body("/site/trust")).contains(SCRIPT);

    save(Stack.api(), "trust", "still mine" + SCRIPT);
    assertThat(site.body("/site/trust?lang=nl")).contains("hun").doesNotContain(SCRIPT);

    save(Stack.api("editor"), "trust", "theirs" + SCRIPT);
    save(Stack.api(), "trust", "mended");
    Stack.api()
        .post(APP + "/revisions/" + revisions("trust").get(1).get("number") + "/revert")
        .then()
        .statusCode(200);
    assertThat(site.body("/site/trust")).contains("theirs").doesNotContain(SCRIPT);
  }

  @Test
  void aSave_warnsOfEachTextsMarkup_withItsLineAndLanguage() {
    save(Stack.api(), "warned", "fine");

    Response saved = translate("editor", "warned", "een\n<inlay-block name=\"no_such\"/>");

    assertThat(saved.jsonPath().getList("warnings.language", String.class)).containsExactly("nl");
    assertThat(saved.jsonPath().getInt("warnings[0].line")).isEqualTo(2);
  }

  @Test
  void ofTwoWhoSaveOverOneVersion_theSecondIsToldWhoWasFirst() {
    String read = save(Stack.api(), "race", "one").header("ETag");
    save(Stack.api("editor").header("If-Match", read), "race", "two").then().statusCode(200);

    Response late = save(Stack.api().header("If-Match", read), "race", "three");

    assertThat(late.statusCode()).isEqualTo(412);
    assertThat(late.asString())
        .contains("edited by " + revisions("race").at("/0/author/name").asText());
    assertThat(save(Stack.api().header("If-None-Match", "*"), "race", "new").statusCode())
        .isEqualTo(412);
    assertThat(Stack.api().header("If-Match", read).delete(ZONE + "/pages/race").statusCode())
        .isEqualTo(412);
    assertThat(site.body("/site/race")).contains("two");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/apps/contested", APP + "/zones/contested"})
  void anAppOrAZone_isNotReplacedOrDeletedOverAChangeUnseen(String address) {
    Function<String, Map<String, Object>> titled =
        title ->
            address.startsWith(APP + "/")
                ? Map.of("title", title)
                : Map.of("title", title, "hostnames", List.of("contested.localhost"));
    String read =
        Stack.api()
            .header("If-None-Match", "*")
            .body(titled.apply("one"))
            .put(address)
            .header("ETag");
    assertThat(Stack.api().get(address).header("ETag")).isEqualTo(read).isNotEmpty();
    Response second = Stack.api().header("If-Match", read).body(titled.apply("two")).put(address);
    assertThat(second.statusCode()).isEqualTo(200);

    Stack.api()
        .header("If-Match", read)
        .body(titled.apply("three"))
        .put(address)
        .then()
        .statusCode(412);
    Stack.api()
        .header("If-None-Match", "*")
        .body(titled.apply("three"))
        .put(address)
        .then()
        .statusCode(412);
    Stack.api().header("If-Match", read).delete(address).then().statusCode(412);

    assertThat(Stack.api().get(address).jsonPath().getString("title")).isEqualTo("two");
    Stack.api().header("If-Match", second.header("ETag")).delete(address).then().statusCode(204);
  }

  @Test
  void aDraft_isItsAuthorsAlone_untilItIsPublished() {
    Stack.api("editor").body(page("soon")).put(ZONE + "/drafts/plans/next").then().statusCode(200);

    assertThat(read("editor", ZONE + "/drafts/plans/next").get("body").asText()).isEqualTo("soon");
    assertThat(read("editor", APP + "/drafts").findValuesAsText("page"))
        .containsExactly("plans/next");
    assertThat(Stack.api().get(ZONE + "/drafts/plans/next").statusCode()).isEqualTo(404);
    assertThat(site.guest().get("/site/plans/next").statusCode()).isEqualTo(404);

    save(Stack.api("editor"), "plans/next", "soon").then().statusCode(201);
    assertThat(read("editor", APP + "/drafts").get("items")).isEmpty();
  }

  @Test
  void revisions_showWhatChanged_andBringBackADeletedPage() {
    save(Stack.api(), "story", "a\nb\nc");
    save(Stack.api("editor"), "story", "a\nB\nc");
    save(Stack.api("editor"), "story", "a\nB\nc");
    Stack.api().delete(ZONE + "/pages/story").then().statusCode(204);

    JsonNode history = revisions("story");
    assertThat(history.findValuesAsText("action")).containsExactly("deleted", "edited", "created");
    JsonNode difference =
        read("editor", APP + "/revisions/" + history.at("/1/number") + "/difference");
    assertThat(difference.at("/texts/0/lines").findValuesAsText("op"))
        .containsExactly("same", "remove", "add", "same");
    assertThat(read("editor", APP + "/revisions?deleted=true").findValuesAsText("page"))
        .containsExactly("story");

    Stack.api("editor")
        .post(APP + "/revisions/" + history.at("/2/number") + "/revert")
        .then()
        .statusCode(200);
    assertThat(site.body("/site/story")).contains("a\nb\nc");
    assertThat(read("editor", APP + "/revisions?deleted=true").get("items")).isEmpty();
  }

  @Test
  void theHistoryOfAClosedZone_isClosedToo() {
    site.page("adminzone", "plan", Map.of("body", "secret"));
    JsonNode number = read("admin", APP + "/revisions?zone=adminzone").at("/items/0/number");

    assertThat(read("editor", APP + "/revisions").findValuesAsText("zone"))
        .doesNotContain("adminzone");
    assertThat(Stack.api("editor").get(APP + "/revisions/" + number).statusCode()).isEqualTo(403);
    assertThat(Stack.api().get("/apps/main/revisions/" + number).statusCode()).isEqualTo(404);
  }

  @Test
  void theAuditLog_saysWhoWroteWhat_toAdministrators() {
    String name = "noted-" + System.nanoTime();
    save(Stack.api("editor"), name, "x").then().statusCode(201);
    String editor = revisions(name).at("/0/author/id").asText();

    await()
        .untilAsserted(
            () ->
                assertThat(
                        read(
                                "admin",
                                "/audit-log?user="
                                    + editor
                                    + "&path=/api/v1"
                                    + ZONE
                                    + "/pages/"
                                    + name)
                            .findValuesAsText("status"))
                    .containsExactly("201"));
    assertThat(Stack.api("editor").get("/audit-log").statusCode()).isEqualTo(403);
  }
}
