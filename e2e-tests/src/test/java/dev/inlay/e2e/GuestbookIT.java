package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.inlay.e2e.harness.Chromium;
import dev.inlay.e2e.harness.Node;
import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.Shell;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guestbook addon, through the gateway. */
class GuestbookIT {
  private static final String BOOK = "/site/guestbook";
  private static final String SIGN = BOOK + "/sign";

  @TempDir static Path folder;
  private static Path file;
  private static String url;
  private static Shell node;
  private static Site site;

  @BeforeAll
  static void startWithAFullBook() throws IOException {
    Node.require();
    String entry = "{\"name\": \"A visitor\", \"message\": \"Entry %d\", \"at\": \"2026-01-01\"}";
    file =
        Files.writeString(
            folder.resolve("book.json"),
            Stream.iterate(200, n -> n - 1).limit(200).map(entry::formatted).toList().toString());
    String port = String.valueOf(Shell.freePort());
    url = "http://127.0.0.1:" + port;
    node =
        new Shell(
            Stack.HOME,
            Map.of(
                "PORT", port, "GUESTBOOK_FILE", file.toString(), "INLAY_JWKS_URL", Node.keysUrl()),
            "node",
            "addons/guestbook/guestbook.mjs");
    node.awaitOutput("The manifest is at");
    Stack.inlay("addon", "install", url + "/inlay.json");
    site = Site.create("guestbook");
  }

  @AfterAll
  static void stop() throws IOException {
    if (node != null) {
      node.close();
      Stack.api().delete("/addons/guestbook");
    }
  }

  private static Response sign(Person person, String name, String message) {
    Map<String, String> fields = person.form(BOOK);
    fields.putAll(Map.of("name", name, "message", message));
    return person.post(SIGN, fields);
  }

  @Test
  void signing_purgesTheCachedBlock_flashesOnce_andKeepsTheBookBounded() throws IOException {
    String page = site.page("latest", Site.block("guestbook", ""));
    await()
        .untilAsserted(
            () -> assertThat(site.guest().get(page).header("Cache-Status")).contains("hit"));
    Person person = new Person(site);

    sign(person, "<i>Guest</i>", "<script>1</script>")
        .then()
        .statusCode(303)
        .header("Location", BOOK);

    assertThat(person.body(BOOK))
        .contains("Thank you for signing")
        .doesNotContain("<i>", "<script>1");
    assertThat(person.body(BOOK)).doesNotContain("Thank you for signing");
    assertThat(site.body(page)).contains("&#60;script&#62;1", "&#60;i&#62;Guest");
    JsonNode kept = Stack.json(Files.readString(file));
    assertThat(kept).hasSize(200);
    assertThat(kept.get(0).path("message").asText()).isEqualTo("<script>1</script>");
  }

  @Test
  void aBadEntry_isRefused_andNotKept() throws IOException {
    String before = Files.readString(file);
    Person person = new Person(site);

    assertThat(sign(person, " ", "My draft").then().statusCode(422).extract().asString())
        .contains("Give a name", "My draft");
    sign(person, "Guest", "x".repeat(501)).then().statusCode(422);
    sign(person, "Guest", "x".repeat(20_000)).then().statusCode(413);
    Stack.as("admin")
        .formParams("name", "a", "message", "b")
        .post(url + "/entries")
        .then()
        .statusCode(401);

    assertThat(file).hasContent(before);
  }

  @Test
  void aBrowser_signsTheBook() {
    try (Chromium browser = new Chromium()) {
      Page tab = browser.tab();
      tab.navigate(site.url() + BOOK);
      tab.getByLabel("Name").fill("Café guest");
      tab.getByLabel("Message").fill("Two lines,\nand a snowman: ☃");
      tab.locator(".guestbook button").click();

      assertThat(tab.locator(".flash").innerText()).contains("Thank you for signing, Café guest.");
      tab.waitForLoadState();
      assertThat(tab.locator("article").first().innerText()).contains("lines,\nand a snowman: ☃");
      tab.screenshot(
          new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/guestbook.png")));
    }
  }
}
