package dev.inlay.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.inlay.e2e.harness.Chromium;
import dev.inlay.e2e.harness.Desk;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The CMS zone, as an editor uses it in a real browser. */
class EditorsDayIT {
  private static final String PAGES = "/apps/bakery/zones/site/pages/";

  private static Chromium browser;
  private static Site site;
  private static TestAddon oven;
  private static Desk editor;

  @BeforeAll
  static void signIn() {
    browser = new Chromium();
    site = Site.create("bakery", Map.of("title", "The Bakery", "languages", List.of("en", "nl")));
    site.page("welcome", "home", Map.of("title", "Home", "body", "Fresh every day."));
    site.page("welcome", "panel_top", Map.of("body", Site.block("menu", "param-name=\"main\"")));
    Stack.api()
        .body(Map.of("items", List.of(Map.of("link", "welcome"))))
        .put("/apps/bakery/menus/main")
        .then()
        .statusCode(201);
    oven =
        new TestAddon("oven")
            .on(
                "/loaves",
                call ->
                    TestAddon.html(call)
                        .end(
                            "<p class=card>"
                                + call.getParam("count")
                                + " "
                                + call.getParam("flour")
                                + " loaves today</p>"))
            .install(
                """
                blocks:
                  loaves:
                    path: /loaves
                    description: What is in the oven.
                    timeoutMs: 10000
                    params:
                      count: { type: integer, required: true, description: How many. }
                      flour: { type: choice, choices: [wheat, rye], default: wheat }
                """);
    editor = Desk.signedIn(browser, site, "editor", "/cms");
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
      oven.close();
      Stack.api().delete("/apps/bakery");
    }
  }

  private static Locator preview(Desk desk, String part) {
    return desk.tab().frameLocator(part + " iframe").locator("main");
  }

  @Test
  void anEditor_writes_publishes_links_translates_finds_andRevertsAPage() {
    editor.open("/cms").follow("New page").type("Title", "Sourdough");
    editor
        .type("Text", "Our starter is forty years old.")
        .field("Text")
        .evaluate("box => box.setSelectionRange(15, 21)");
    editor.press("Bold").tab().keyboard().press("Control+End");
    assertThat(preview(editor, "#adm-preview").locator("strong")).hasText("forty");

    editor.unfold("Add a block").choose("Block", "loaves").sees("What is in the oven.");
    editor
        .type("count (required)", "many")
        .press("Insert the block")
        .sees("Expected a whole number");
    editor.type("count (required)", "12").choose("flour", "rye");
    assertThat(preview(editor, "#adm-block-preview")).containsText("12 rye loaves today");
    editor.inspect("cms-assistant").press("Insert the block");
    assertThat(preview(editor, "#adm-preview")).containsText("12 rye loaves today");

    editor.press("Save as a draft").sees("Only you can see it").inspect("cms-editor");
    site.guest().get("/site/sourdough").then().statusCode(404);
    editor
        .follow("Overview")
        .inspect("cms-home")
        .follow("Sourdough")
        .press("Publish")
        .sees("Published.");
    Assertions.assertThat(site.body("/site/sourdough")).contains("forty", "12 rye loaves today");

    editor.follow("Add to a menu").press("Add").sees("The menu is saved.").press("Move up");
    editor.sees(".masthead nav li", "Sourdough").inspect("cms-menu");

    editor.follow("Pages").inspect("cms-pages").follow("Sourdough").follow("Translate into Dutch");
    editor
        .type("Title", "Zuurdesem")
        .type("Text", "Ons desem is veertig jaar oud.")
        .press("Publish")
        .sees("Published.");
    Assertions.assertThat(site.body("/site/sourdough?lang=nl")).contains("Zuurdesem", "veertig");

    await()
        .atMost(Duration.ofSeconds(30))
        .until(() -> site.guest().get("/api/v1/search?q=starter").asString().contains("Sourdough"));
    editor.open("/site/search").tab().locator("main input[name=q]").fill("starter");
    editor.tab().keyboard().press("Enter");
    editor.follow("Sourdough").sees("12 rye loaves today").inspect("cms-published");

    editor
        .open("/cms/pages")
        .follow("Sourdough")
        .type("Text", "Closed for good.")
        .press("Publish")
        .sees("Published.");
    editor
        .follow("History")
        .follow("Difference")
        .sees("del", "forty")
        .sees("ins", "Closed for good.");
    editor.follow("History").inspect("cms-history");
    editor.tab().getByText("Revert to this").nth(1).click();
    editor.sees("ins", "forty").inspect("cms-revert").press("Revert").sees("Reverted.");
    Assertions.assertThat(site.body("/site/sourdough")).contains("forty").doesNotContain("Closed");
    Assertions.assertThat(site.body("/site/sourdough?lang=nl")).contains("veertig");
  }

  @Test
  void aColleaguesChange_isNeverOverwrittenSilently() {
    site.page("site", "hours", Map.of("title", "Hours", "body", "Open at 8."));
    editor.open("/cms/pages").follow("Hours").type("Text", "Open at 9.");
    site.page("site", "hours", Map.of("title", "Hours", "body", "Open at 7."));

    editor
        .press("Publish")
        .sees("del", "Open at 7.")
        .sees("ins", "Open at 9.")
        .inspect("cms-conflict");
    Assertions.assertThat(site.body("/site/hours")).contains("Open at 7.");
    editor.press("Publish over theirs").sees("Published.");
    Assertions.assertThat(site.body("/site/hours")).contains("Open at 9.");

    editor.follow("Delete").press("Delete").sees("Deleted site:hours.");
    site.guest().get("/site/hours").then().statusCode(404);
    editor.follow("Deleted pages").follow("Restore").press("Revert").sees("Reverted.");
    Assertions.assertThat(site.body("/site/hours")).contains("Open at 9.");
  }

  @Test
  void withoutScript_theEditorStillPreviews_warns_inserts_andKeepsARefusedText() {
    site.page("site", "taken", Map.of("body", "First."));
    Desk plain = editor.withoutScript(browser).open("/cms/pages/edit");
    plain.type("Title", "Buns").type("Name in the address", "taken").choose("Format", "comcode");
    plain
        .type("Text", "\n[b]Warm[/b] </textarea> é\n[i]open")
        .press("Preview")
        .sees(".adm-notice", "Line 3");
    assertThat(preview(plain, "#adm-preview")).containsText("Warm");

    plain.unfold("Add a block").choose("Block", "loaves").press("Show its settings");
    plain.type("count (required)", "3").press("Insert the block");
    plain.unfold("Add a link").choose("Page", "site:taken").press("Insert the link");
    plain.press("Publish").sees(".adm-field .adm-error", "a name that is not in use");
    plain.type("Name in the address", "buns").press("Publish").sees("Published, with");

    Assertions.assertThat(Stack.api().get(PAGES + "buns").jsonPath().getString("body"))
        .isEqualTo(
            "\n[b]Warm[/b] </textarea> é\n[i]open\n\n[block count=\"3\"]loaves[/block]\n\n[page=\"site:taken\"]taken[/page]\n");
    Assertions.assertThat(site.body("/site/taken")).contains("First.");
  }

  @Test
  void anEditor_fillsAPanel_buildsAMenu_andAddsAFile(@TempDir Path folder) throws IOException {
    site.page("site", "visit", Map.of("title", "Visit us", "body", "Come in."));
    editor.open("/cms/menus").type("Name", "side").press("Create").sees("no items yet");
    editor
        .follow("Add an item")
        .type("Label (English)", "Shop")
        .type("Label (Dutch)", "Winkel")
        .inspect("cms-item")
        .press("Save");
    editor
        .follow("Add an item")
        .choose("Page", "site:visit")
        .press("Save")
        .press("Indent")
        .sees(".adm-tree ul", "Visit us");

    editor
        .follow("Panels")
        .inspect("cms-panels")
        .open("/cms/panels/edit?zone=site&name=panel_right");
    editor
        .type("Text", Site.block("menu", "param-name=\"side\""))
        .press("Publish")
        .sees("Published.");
    Assertions.assertThat(site.body("/site/visit?lang=nl"))
        .containsSubsequence("panel-right", "Winkel", "Visit us");

    Path picture = folder.resolve("our shop.png");
    editor.tab().screenshot(new Page.ScreenshotOptions().setPath(picture));
    editor.follow("Media").field("File").setInputFiles(picture);
    editor.press("Upload").sees("inlay:media:our-shop.png").inspect("cms-media");
    Assertions.assertThat(site.guest().get("/media/our-shop.png").asByteArray())
        .isEqualTo(Files.readAllBytes(picture));

    editor
        .follow("Pages")
        .follow("Visit us")
        .unfold("Add a picture")
        .choose("Picture", "our-shop.png");
    editor.type("What it shows", "The \"shop\"").press("Insert the picture");
    assertThat(preview(editor, "#adm-preview").locator("img")).hasAttribute("alt", "The \"shop\"");
    editor.tab().keyboard().press("Control+s");
    editor
        .sees("Draft saved.")
        .follow("Discard the draft")
        .press("Discard the draft")
        .sees("The draft is gone.");
  }

  @Test
  void theZones_speakTheEditorsLanguage_andTheAdminZoneStaysShut() {
    Assertions.assertThat(
            Site.bodyOf(site.as("editor").header("Accept-Language", "nl").get("/cms")))
        .contains("Recente wijzigingen")
        .doesNotContain("adminzone");
    site.as("editor").get("/adminzone/apps").then().statusCode(403);
    site.as("member").get("/cms/pages").then().statusCode(403);
  }
}
