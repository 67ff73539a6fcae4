package dev.inlay.e2e.content;

import static dev.inlay.e2e.content.Types.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class RowsIT {
  private static final Duration SOON = Duration.ofSeconds(60);
  private static Types lab;

  @BeforeAll
  static void install() {
    lab =
        Types.install(
            "lab",
            """
            Secret: { access: { read: [editors], write: [editors] }, columns: { code: "*id_text" } }
            Note:
              access: { read: public, write: member }
              columns:
                title: short_text
                rank: "?short_integer"
                mail: { type: "?email", private: true, unique: true }
                secret_id: { foreignClass: Secret, onDelete: setnull }
              behaviors: [ownable]
            Story:
              access: { read: public, write: [editors] }
              columns: { title: short_trans, link: "?urlpath", paper: "?file" }
              behaviors: [sluggable, versionable, publishable, searchable]
            Price:
              access: { read: public, write: [editors] }
              columns: { name: { type: short_text, unique: true }, cost: "decimal(8,2)", live: binary }
            """);
  }

  @AfterAll
  static void remove() {
    lab.close();
  }

  @Test
  void cursorsWalkEveryOrderOnceWithNullsAndTies() {
    for (String rank : List.of("2", "null", "1", "2", "null", "1")) {
      lab.add("Note", "{'title': 'walk', 'rank': " + rank + "}");
    }
    for (String sort : List.of("rank", "-rank", "title,-rank,id")) {
      String list = "/Note?title=walk&sort=" + sort;
      List<String> walked = new ArrayList<>();
      for (String cursor = ""; !cursor.endsWith("null"); ) {
        JsonNode page = lab.get(null, list + "&limit=1" + cursor);
        walked.addAll(page.path("items").findValuesAsText("id"));
        cursor = "&cursor=" + page.path("next").asText();
      }
      assertThat(walked).hasSize(6).isEqualTo(lab.values(list, "id"));
    }
    assertThat(lab.values("/Note?title.contains=AL&rank.gte=2", "rank")).containsExactly("2", "2");
    assertThat(faults(400, lab.as(null).get("/Note?rank=high"))).containsExactly("rank");
    assertThat(faults(400, lab.as(null).get("/Note?cursor=abc"))).containsExactly("cursor");
  }

  @Test
  void writesAreCheckedByFieldByOwnerAndByVersion() {
    assertThat(
            faults(
                422, lab.send("member", "POST", "/Note", "{'rank': 1e9, 'mail': 'x', 'odd': 1}")))
        .containsExactlyInAnyOrder("title", "rank", "mail", "odd");
    expect(401, lab.send(null, "POST", "/Note", "{'title': 'a'}"));
    Response made =
        lab.send("member", "POST", "/Note", "{'title': 'mine', 'mail': 'm@example.org'}");
    String note = "/Note/" + expect(201, made).path("id");
    assertThat(made.header("Location")).isEqualTo("/api/v1/content/lab" + note);
    assertThat(
            faults(
                409,
                lab.send("editor", "POST", "/Note", "{'title': 'b', 'mail': 'm@example.org'}")))
        .containsExactly("mail");
    expect(403, lab.send("editor", "PATCH", note, "{'title': 'theirs'}"));
    assertThat(lab.get("editor", note).has("mail")).isFalse();
    expect(400, lab.as("editor").get("/Note?mail.contains=m"));
    expect(304, lab.as("member").header("If-None-Match", made.header("ETag")).get(note));
    for (int status : List.of(200, 412)) {
      expect(
          status,
          lab.as("member")
              .header("If-Match", made.header("ETag"))
              .body("{\"rank\": " + status + "}")
              .patch(note));
    }
  }

  @Test
  void aRelatedRowIsHeldToItsOwnAccess() {
    lab.add("Secret", "{'code': 'k 1'}");
    String note = "/Note/" + lab.add("Note", "{'title': 'linked', 'secret_id': 'k 1'}");
    assertThat(lab.get("editor", note + "?include=secret").at("/secret/id").asText())
        .isEqualTo("k 1");
    expect(403, lab.as("member").get(note + "?include=secret"));
    expect(401, lab.as(null).get("/Note?secret.code=k"));
    assertThat(
            faults(422, lab.send("member", "POST", "/Note", "{'title': 'a', 'secret_id': 'k 1'}")))
        .containsExactly("secret_id");
    assertThat(Stack.guest().get("/api/v1/content/openapi.json").asString())
        .contains("/lab/Note/{id}")
        .doesNotContain("/lab/Secret");
    expect(204, lab.as("editor").delete("/Secret/k%201"));
    assertThat(lab.get(null, note).path("secret_id").isNull()).isTrue();
  }

  @Test
  void aStoryIsScheduledFoundRenamedAndReverted() {
    String story = "/Story/" + lab.add("Story", "{'title': {'en': 'Новый quokka', 'nl': 'Nieuw'}}");
    expect(404, lab.as("member").get(story));
    JsonNode scheduled =
        expect(200, lab.send("editor", "POST", story + "/publish", "{'at': '2999-01-01'}"));
    assertThat(scheduled.path("status").asText()).isEqualTo("scheduled");
    expect(404, lab.as(null).get(story));
    expect(
        200,
        lab.send(
            "editor",
            "POST",
            story + "/publish",
            "{'at': '" + Instant.now().plusSeconds(1) + "'}"));
    await()
        .atMost(SOON)
        .until(
            () ->
                Stack.guest()
                    .get("/api/v1/search?q=quokka")
                    .asString()
                    .contains("/site/lab_story/view/"));

    String old = "/site/lab_story/view/" + URLEncoder.encode("новый-quokka", UTF_8);
    expect(200, Stack.guest().get(old));
    expect(200, lab.send("editor", "PATCH", story, "{'title': {'en': 'Wombat', 'de': 'Neu'}}"));
    Stack.guest().get(old).then().statusCode(301).header("Location", "/site/lab_story/view/wombat");
    assertThat(Stack.guest().get("/site/lab_story/feed").asString())
        .contains("<title>Wombat</title>", "lab_story/view/wombat");
    assertThat(Stack.guest().get("/site/sitemap").asString())
        .contains("/site/lab_story/view/wombat");

    assertThat(lab.get("editor", story + "/history").at("/items/0/row/title/nl").asText())
        .isEqualTo("Nieuw");
    JsonNode first = expect(200, lab.send("editor", "POST", story + "/revert", "{'version': 1}"));
    assertThat(first.path("title")).hasToString("{\"en\":\"Новый quokka\",\"nl\":\"Nieuw\"}");
    await()
        .atMost(SOON)
        .until(
            () -> !Stack.guest().get("/api/v1/search?q=wombat").asString().contains("lab_story"));
    expect(404, Stack.guest().get(old));
  }

  @Test
  void theReportNamesInternalLinksThatLeadNowhere() {
    for (String link :
        List.of(
            "/site/about",
            "/site/nowhere",
            "inlay:site:gone",
            "inlay:site:news",
            "https://example.org/x")) {
      lab.add("Story", "{'title': 'Link', 'link': '" + link + "'}");
    }
    assertThat(expect(200, Stack.api("editor").get("/content/links.json")).findValuesAsText("url"))
        .containsExactly("/site/nowhere", "inlay:site:gone");
  }

  @Test
  void aFileFollowsItsRowsAccessAndComesInRanges() {
    String paper = "/Story/" + lab.add("Story", "{'title': 'Paper'}") + "/paper";
    byte[] pdf = "%PDF-1.7 and the rest".getBytes(UTF_8);
    assertThat(
            faults(
                422,
                lab.as("editor").contentType("image/png").body(pdf).put(paper + "?name=a.png")))
        .containsExactly("paper");
    JsonNode row =
        expect(
            200,
            lab.as("editor")
                .contentType("application/pdf")
                .body(pdf)
                .put(paper + "?name=r%C3%A9.pdf"));
    assertThat(row.path("paper").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("name", "type", "size", "url");
    expect(404, lab.as(null).get(paper));
    expect(200, lab.as("editor").post(paper.replace("paper", "publish")));
    Response part =
        Stack.guest()
            .header("Range", "bytes=5-7")
            .get("/site/lab_story/file/" + row.path("id") + "/paper");
    part.then().statusCode(206).header("Content-Range", "bytes 5-7/21");
    assertThat(part.asString()).isEqualTo("1.7");
    assertThat(part.header("Content-Disposition")).contains("attachment", "r%C3%A9.pdf");
    expect(416, lab.as(null).header("Range", "bytes=21-").get(paper));
  }

  @Test
  void anImportIsAllOrNothingAndAnExportImportsAsItWas() {
    String good = "Name;Cost;Live\r\nCafé;1,50;TRUE\r\n=1+1;-2;0\r\n";
    assertThat(faults(422, upload((good + "Café;3;1\r\nTea;lots;1\r\n").getBytes(ISO_8859_1))))
        .containsExactlyInAnyOrder("row 4, name", "row 5, cost");
    assertThat(lab.values("/Price", "name")).isEmpty();
    assertThat(expect(200, upload(good.getBytes(ISO_8859_1))).path("created").asInt()).isEqualTo(2);
    byte[] export = lab.as(null).get("/Price.csv").asByteArray();
    assertThat(new String(export, UTF_8))
        .startsWith("\uFEFFid,name,cost,live\r\n")
        .contains(",Café,1.50,true\r\n", ",'=1+1,-2.00,false\r\n");
    assertThat(expect(200, upload(export))).hasToString("{\"created\":0,\"updated\":0}");
    expect(200, upload("id,name\n900,Kept\n".getBytes(UTF_8)));
    assertThat(lab.add("Price", "{'name': 'Next'}")).isEqualTo("901");
  }

  private static Response upload(byte[] file) {
    return lab.as("editor").contentType("application/octet-stream").body(file).post("/Price.csv");
  }

  @Test
  void anotherAddonCanVetoOrChangeAWriteAndHearsOfIt() {
    List<String> events = new CopyOnWriteArrayList<>();
    try (TestAddon judge = new TestAddon("judge");
        Types board = new Types("board")) {
      judge
          .on(
              "/events",
              request ->
                  request
                      .body()
                      .onSuccess(
                          body ->
                              request
                                  .response()
                                  .end()
                                  .onComplete(sent -> events.add(body.toString()))))
          .on(
              "/moderate",
              request ->
                  request
                      .body()
                      .onSuccess(
                          body -> {
                            boolean spam = body.toString().contains("spam");
                            request
                                .response()
                                .setStatusCode(spam ? 422 : 200)
                                .putHeader("Content-Type", "application/json")
                                .end(
                                    spam
                                        ? "{\"detail\": \"No spam.\"}"
                                        : "{\"changes\": {\"approved\": "
                                            + !body.toString().contains("\"before\":null")
                                            + "}}");
                          }))
          .install(
              """
              behaviors:
                moderated: { path: /moderate, timeoutMs: 10000, columns: { approved: binary }, narrow: { approved: true }, methods: [approve] }
              subscriptions:
                rows: { types: [dev.inlay.content.*], path: /events }
              """);
      expect(
          201,
          board.offer(
              "1.0.0",
              "{content: '*', judge: '*'}",
              "Pin: {access: {read: public}, columns: {text: text}, behaviors: [moderated]}",
              ""));
      assertThat(
              expect(422, board.send("admin", "POST", "/Pin", "{'text': 'spam'}"))
                  .path("detail")
                  .asText())
          .isEqualTo("No spam.");
      String pin = board.add("Pin", "{'text': 'fine', 'approved': true}");
      assertThat(board.values("/Pin", "text")).isEmpty();
      String trace = "00-" + "ef".repeat(16) + "-";
      expect(
          200,
          board
              .as("admin")
              .header("traceparent", trace + "cd".repeat(8) + "-01")
              .post("/Pin/" + pin + "/approve"));
      assertThat(board.values("/Pin", "text")).containsExactly("fine");
      await()
          .atMost(SOON)
          .untilAsserted(
              () ->
                  assertThat(events)
                      .anyMatch(
                          event ->
                              event.contains("content.created")
                                  && event.contains("board/Pin/" + pin))
                      .anyMatch(
                          event -> event.contains("content.updated") && event.contains(trace)));
    }
  }
}
