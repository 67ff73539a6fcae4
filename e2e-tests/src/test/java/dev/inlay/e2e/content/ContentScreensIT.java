package dev.inlay.e2e.content;

import static dev.inlay.e2e.content.Types.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.inlay.e2e.harness.Chromium;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ContentScreensIT {
  private static Types wiki;

  @BeforeAll
  static void install() {
    wiki =
        Types.install(
            "wiki",
            """
            Page:
              module: wiki
              access: { read: public, write: [editors] }
              columns: { title: short_text, body: "?comcode", contact: "?ip", sheet: "?file" }
              behaviors: [paranoid, versionable]
            """);
  }

  @AfterAll
  static void remove() {
    wiki.close();
  }

  @Test
  void aWritePurgesThePagesThatShowedItAndNoOthers() {
    Site site = Site.create("wiki");
    String front =
        site.page("front", Site.block("wiki_list", "param-limit=\"1\" param-sort=\"-id\""));
    String other = wiki.add("Page", "{'title': 'Other'}");
    String id = wiki.add("Page", "{'title': 'One <b>'}");
    // Each write is purged once more, when its event has been through Kafka.
    await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> sql("content", "select 1 from inlay_outbox").isEmpty());
    await()
        .atMost(Duration.ofSeconds(60))
        .during(Duration.ofSeconds(1))
        .until(
            () ->
                site.guest()
                    .get("/site/wiki/view/" + other)
                    .header("Cache-Status")
                    .contains("hit"));
    await().untilAsserted(() -> assertThat(site.body(front)).contains("One &lt;b&gt;"));
    assertThat(site.body("/site/wiki/view/" + id)).contains("One &lt;b&gt;");

    expect(200, wiki.send("editor", "PATCH", "/Page/" + id, "{'title': 'Two'}"));
    assertThat(site.body("/site/wiki/view/" + id)).contains("Two");
    assertThat(site.body(front)).contains("Two");
    assertThat(site.guest().get("/site/wiki/view/" + other).header("Cache-Status")).contains("hit");
    expect(204, wiki.as("editor").delete("/Page/" + id));
    assertThat(site.body(front)).contains("Other");
    expect(404, site.guest().get("/site/wiki/view/" + id));
    Stack.api().delete("/apps/wiki");
  }

  @Test
  void aFormRefusesInDutchUnderTheSitesOwnTitle() {
    Site site = Site.create("wikinl", Map.of("languages", List.of("nl")));
    Stack.api()
        .body(Map.of("value", "Nieuw: {1}"))
        .put("/apps/wikinl/strings/nl/content:TITLE_ADD")
        .then()
        .statusCode(200);

    // The addon waits only briefly for an app's strings, which a cold stack may be slow to give.
    await()
        .untilAsserted(
            () ->
                assertThat(
                        site.as("editor")
                            .formParams(Map.of("title", "Een", "contact", "nee", "_do", "save"))
                            .post("/cms/cms_wiki/add")
                            .asString())
                    .contains("Verwacht: een IPv4- of IPv6-adres.", "Nieuw: page"));
    Stack.api().delete("/apps/wikinl");
  }

  @Test
  void theDemoSiteHasNewsAndDownloads() {
    assertThat(Stack.guest().get("/site/news/view/this-section-has-no-code").asString())
        .contains("class=\"lead\"", "addons/news");
    String link =
        Stack.guest()
            .get("/site/downloads")
            .asString()
            .replaceFirst("(?s).*\"(/site/downloads/file/[^\"]+)\".*", "$1");
    assertThat(Stack.guest().get(link).asString()).contains("name: forum");
  }

  @Test
  void anEditorAddsEditsAndDeletesInABrowser() {
    try (Chromium chromium = new Chromium()) {
      Page tab = chromium.tab();
      tab.navigate(Stack.url() + "/cms/cms_wiki/add");
      tab.fill("#username", "editor");
      tab.fill("#password", Stack.password("editor"));
      tab.click("#kc-login");
      tab.getByLabel("Title").fill("Draft \"one\"");
      tab.getByLabel("Body").fill("Some [b]bold[/b] text");
      tab.getByLabel("Contact").fill("not an address");
      tab.getByLabel("Sheet")
          .setInputFiles(new FilePayload("notes.txt", "text/plain", "Notes".getBytes(UTF_8)));
      tab.click("button[value=save]");
      assertThat(tab.locator(".field .error").textContent()).contains("IPv4");
      assertThat(tab.getByLabel("Title").inputValue()).isEqualTo("Draft \"one\"");
      tab.getByLabel("Contact").fill("::1");
      tab.click("button[value=preview]");
      assertThat(tab.locator(".content-preview").innerText())
          .contains("Some bold text", "notes.txt");
      tab.click("button[value=save]");
      assertThat(tab.locator(".flash").textContent()).contains("Saved");
      JsonNode row = wiki.get(null, "/Page?q=bold").at("/items/0");
      assertThat(row.at("/sheet/name").asText()).isEqualTo("notes.txt");

      tab.getByLabel("Find").fill("bold");
      tab.click(".content-filter button");
      tab.waitForURL("**q=bold**");
      tab.navigate(Stack.url() + "/cms/cms_wiki");
      assertThat(tab.getByLabel("Find").inputValue()).isEqualTo("bold");
      tab.click(".content-table td a");
      tab.getByLabel("Title").fill("Mine");
      expect(200, wiki.send("admin", "PATCH", "/Page/" + row.path("id"), "{'title': 'Theirs'}"));
      tab.click("button[value=save]");
      assertThat(tab.locator(".content-problem").textContent()).contains("Someone else", "Theirs");
      assertThat(tab.getByLabel("Title").inputValue()).isEqualTo("Mine");
      tab.click("button[value=save]");

      tab.click(".content-table a:text('History')");
      tab.click("button[name=version][value='2']");
      tab.click(".content-table a:text('Delete')");
      assertThat(tab.locator("h1:has-text('Delete')").textContent()).contains("Theirs");
      tab.click("button.danger");
      tab.getByLabel("Deleted").selectOption("only");
      tab.click(".content-filter button");
      tab.click("button:text('Restore')");
      tab.locator(".flash").waitFor();
      assertThat(wiki.values("/Page?q=bold", "title")).containsExactly("Theirs");
    }
  }
}
