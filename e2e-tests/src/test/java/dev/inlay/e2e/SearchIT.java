package dev.inlay.e2e;

import static dev.inlay.e2e.harness.Searches.ask;
import static dev.inlay.e2e.harness.Searches.awaitTitles;
import static dev.inlay.e2e.harness.Searches.titles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inlay.e2e.harness.SearchSource;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What gets into search, and who finds it. The search service's own suite tests the queries. */
class SearchIT {
  private static Site site;
  private static SearchSource notes;

  @BeforeAll
  static void install() {
    site = Site.create("finding");
    notes = new SearchSource("jottings");
  }

  @AfterAll
  static void remove() {
    notes.close();
    Stack.api().delete("/apps/finding");
  }

  @Test
  void aStoredPageIsFoundInItsOwnAppUntilItChangesOrGoes() {
    site.page(
        "site",
        "otters",
        Map.of("title", "Otters", "format", "markdown", "body", "They **swim** in a&lt;b rivers."));
    site.page("site", "panel_left", Map.of("body", "swimming"));
    awaitTitles(site::guest, "q=swimming", "Otters");

    assertThat(ask(site.guest(), "q=swimming"))
        .isEqualTo(
            Stack.json(
                """
                {"total": 1, "hits": [{"title": "Otters", "url": "/site/otters", "type": "page",
                  "snippet": "They <mark>swim</mark> in a&lt;b rivers."}]}
                """));
    assertThat(titles(Stack.guest(), "q=otters")).isEmpty();

    site.page("site", "otters", Map.of("title", "Otters", "body", "They dive."));
    awaitTitles(site::guest, "q=dive", "Otters");
    assertThat(titles(site.guest(), "q=swimming")).isEmpty();

    Stack.api().delete("/apps/finding/zones/site/pages/otters");
    assertThat(titles(site.guest(), "q=otters")).isEmpty();
  }

  @Test
  void aTranslationIsStemmedInItsLanguageAndLeadsToIt() {
    Site both = Site.create("tweetalig", Map.of("languages", List.of("en", "nl")));
    both.page(
        "site",
        "shelf",
        Map.of(
            "title",
            "Shelf",
            "body",
            "books oak",
            "translations",
            Map.of("nl", Map.of("title", "Plank", "format", "html", "body", "boeken oak"))));
    awaitTitles(both::guest, "q=boek", "Plank");

    assertThat(both.body(ask(both.guest(), "q=boek").at("/hits/0/url").asText()))
        .contains("boeken");
    awaitTitles(both::guest, "q=oak", "Shelf");
    awaitTitles(() -> both.guest().header("Accept-Language", "nl"), "q=oak", "Plank");
    Stack.api().delete("/apps/tweetalig");
  }

  @Test
  void aChangedPermissionHoldsForTheVeryNextSearch() {
    site.page("site", "merger", Map.of("title", "Merger", "body", "quokka"));
    notes.send(
        List.of(
            notes.note(1, "Quokka", Map.of()),
            notes.note(2, "Quokka pay", Map.of("access", List.of("editors")))));
    awaitTitles(() -> site.as("editor"), "q=quokka", "Merger", "Quokka", "Quokka pay");
    assertThat(titles(site.guest(), "q=quokka")).containsExactly("Quokka", "Merger");

    site.page("site", "merger", Map.of("title", "Merger", "body", "quokka", "access", "member"));
    assertThat(titles(site.guest(), "q=quokka")).containsExactly("Quokka");
    assertThat(site.body("/site/search?q=quokka")).contains("1 result").doesNotContain("Merger");

    grant(Map.of("screens", Map.of("site:jottings", List.of("editors"))));
    try {
      assertThat(ask(site.guest(), "q=quokak").toString()).isEqualTo("{\"total\":0,\"hits\":[]}");
      assertThat(site.guest().get("/api/v1/search/suggestions?q=quo").asString())
          .doesNotContain("Quokka");
      assertThat(titles(site.as("member"), "q=quokka")).containsExactly("Merger");
    } finally {
      grant(Map.of());
    }

    site.configure(Map.of("disabledAddons", List.of("jottings")));
    List<String> without = titles(site.as("editor"), "q=quokka");
    site.configure(Map.of());
    assertThat(without).containsExactly("Merger");
  }

  private static void grant(Map<String, Object> grants) {
    Stack.api().body(grants).put("/apps/finding/permissions").then().statusCode(200);
  }

  @Test
  void anAddonSendsOnlyItsOwnTypes_andOneBadDocumentBlocksNothing() {
    Map<String, Object> good = notes.note(10, "Wombat", Map.of());
    Stack.guest().body("{}").post("/api/v1/search/documents").then().statusCode(401);
    Stack.api().body(good).post("/search/documents").then().statusCode(403);
    notes
        .api()
        .body(notes.note(11, "Wombat", Map.of("addon", "inlay", "type", "page")))
        .post("/search/documents")
        .then()
        .statusCode(403);
    notes.api().body("{").post("/search/documents").then().statusCode(400);
    notes.api().post("/search/reindex").then().statusCode(403);

    Response receipt =
        notes
            .api()
            .body(
                Map.of(
                    "documents", List.of(notes.note(12, "Wombat", Map.of("date", "soon")), good)))
            .post("/search/documents");

    receipt.then().statusCode(202);
    assertThat(Stack.json(receipt.asString()).at("/refused/0/errors/0/field").asText())
        .isEqualTo("date");
    awaitTitles(site::guest, "q=wombat", "Wombat");
    assertThat(ask(site.guest(), "q=wombat").at("/hits/0/url").asText())
        .isEqualTo("/site/jottings/view/10");

    notes.api().delete("/search/documents/note/10?version=2").then().statusCode(202);
    awaitTitles(site::guest, "q=wombat");
  }

  @Test
  void eventsMayRepeatAndOvertakeEachOther_andBadOnesAreSetAside() throws Exception {
    try (KafkaProducer<String, String> kafka =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", "127.0.0.1:" + Stack.process("kafka").path("port")),
            new StringSerializer(),
            new StringSerializer())) {
      for (String event :
          List.of(
              event(notes.note(20, "Numbat two", Map.of("version", 2))),
              "not JSON",
              event(notes.note(20, "Numbat one", Map.of())),
              event(notes.note(21, "Numbat foreign", Map.of("type", "invoice"))),
              event(notes.note(22, "Numbat last", Map.of())))) {
        kafka.send(new ProducerRecord<>("inlay.search", "key", event)).get();
      }
    }

    awaitTitles(site::guest, "q=numbat", "Numbat two", "Numbat last");
    await()
        .untilAsserted(
            () ->
                assertThat(Stack.api().get("/search/refused").asString())
                    .contains("invoice/21", "searchTypes", "offset"));
    assertThat(Stack.inlay("search", "status")).contains("lucene: ready", "invoice/21");
  }

  private static String event(Map<String, Object> document) throws IOException {
    return new ObjectMapper()
        .writeValueAsString(
            Map.of(
                "specversion",
                "1.0",
                "id",
                UUID.randomUUID().toString(),
                "source",
                "/addons/jottings",
                "type",
                "dev.inlay.search.document",
                "data",
                document));
  }

  @Test
  void anUninstalledAddonsDocumentsDisappear() {
    try (SearchSource passing = new SearchSource("passing")) {
      passing.send(List.of(passing.note(1, "Bilby", Map.of())));
      awaitTitles(site::guest, "q=bilby", "Bilby");
    }

    assertThat(titles(site.guest(), "q=bilby")).isEmpty();
  }

  @Test
  void liveResultsAreMergedIn_andASourceThatHangsIsNamed() {
    site.page("site", "dingo", Map.of("title", "Dingo", "body", "dog"));
    site.page("site", "den", Map.of("body", "closed", "access", "member"));
    awaitTitles(site::guest, "q=dingo", "Dingo");
    try (TestAddon wiki = new TestAddon("ownindex").install("hooks: { search: { path: /find } }")) {
      wiki.on(
          "/find",
          call ->
              call.response()
                  .end(
                      """
                      {"items": [{"title": "Wild", "link": "site:dingo", "snippet": "<b>dingo"},
                                 {"title": "Hidden", "link": "site:den"}]}
                      """));
      await()
          .untilAsserted(
              () -> assertThat(titles(site.guest(), "q=dingo")).containsExactly("Dingo", "Wild"));
      assertThat(ask(site.guest(), "q=dingo").at("/hits/1/snippet").asText())
          .isEqualTo("&lt;b&gt;<mark>dingo</mark>");

      wiki.hold("/find");
      JsonNode partial = ask(site.guest(), "q=dingo");

      assertThat(partial.findValuesAsText("title")).containsExactly("Dingo");
      assertThat(partial.path("missing").toString()).isEqualTo("[\"ownindex\"]");
    }
  }

  @Test
  void aBadFilterIsNamed_andTypedMarkupStaysText() {
    assertThat(
            site.guest()
                .get("/api/v1/search?q=a&from=soon")
                .then()
                .statusCode(400)
                .extract()
                .asString())
        .contains("from", "soon");
    assertThat(
            site.guest()
                .get("/site/search?q=a&from=soon")
                .then()
                .statusCode(400)
                .extract()
                .asString())
        .contains("soon", "<form");
    assertThat(site.body("/site/search?q=%22%3E%3Cimg%20src=x%3E%7Bq%7D&author=%3Cimg%3E"))
        .contains("&lt;img src=x&gt;{q}")
        .doesNotContain("<img src=x", "<img>");
  }
}
