package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Chromium;
import dev.inlay.e2e.harness.Desk;
import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The admin zone's screens for apps, themes and operations, in a real browser. */
class AdminSitesIT {
  private static Chromium browser;
  private static Site site;
  private static TestAddon mill;
  private static Desk admin;

  @BeforeAll
  static void signIn() {
    browser = new Chromium();
    site = Site.create("office", Map.of("title", "The Office", "languages", List.of("en", "nl")));
    mill =
        new TestAddon("mill")
            .html("/flour", "<p>Flour</p>" + Site.block("mill_sack", ""))
            .html("/sack", "<p>A sack</p>")
            .install(
                """
            modules:
              mill: { screens: { browse: { path: /sack, access: public } } }
            blocks:
              mill_flour: { path: /flour, timeoutMs: 10000, cache: { ttl: 600 } }
              mill_sack: { path: /sack, timeoutMs: 10000 }
            """);
    admin = Desk.signedIn(browser, site, "admin", "/adminzone/apps");
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
      mill.close();
      Stack.api().delete("/apps/office");
      Stack.api().delete("/apps/annex");
      Stack.api().delete("/themes/office");
    }
  }

  @Test
  void anApp_isMade_givenAZoneAndARoute_andDeleted() {
    Site annex = new Site("annex");
    admin
        .open("/adminzone/apps")
        .follow("New app")
        .type("Name", "annex")
        .type("Hostnames", "not a host");
    admin.press("Create").sees(".adm-error", "not a host").inspect("admin-refused");
    admin.type("Hostnames", annex.host()).press("Create").sees("Created annex.");
    admin.type("Title", "The Annex").press("Save").sees("Saved.").inspect("admin-app");
    admin.follow("Sessions and security").type("Cookie name", "annex").press("Save").sees("Saved.");
    assertThat(Stack.api().get("/apps/annex").asString())
        .contains("The Annex", "\"cookieName\":\"annex\"");

    Stack.api()
        .body(Map.of("hostnames", List.of(annex.host()), "title", "The Annex"))
        .put("/apps/annex")
        .then()
        .statusCode(200);
    admin.type("Cookie name", "late").press("Save").sees("Someone else changed this");

    admin
        .follow("Zones")
        .follow("New zone")
        .type("Name", "club")
        .choose("Open to", "member")
        .press("Save")
        .sees("Saved.");
    annex.page("club", "rules", Map.of("body", "No running."));
    admin
        .follow("Routes")
        .type("Path", "house-rules")
        .type("Leads to", "club:rules")
        .press("Save")
        .sees("td", "house-rules");
    assertThat(Site.bodyOf(annex.as("member").get("/house-rules"))).contains("No running.");
    annex.guest().accept("application/json").get("/house-rules").then().statusCode(401);
    admin
        .follow("Cache rules")
        .type("Path", "/club/*")
        .type("Seconds fresh", "0")
        .press("Save")
        .sees("td", "/club/*");

    admin.follow("Settings").follow("Delete").press("Delete").sees("Deleted annex.");
    Stack.api().get("/apps/annex").then().statusCode(404);
  }

  @Test
  void thePermissionTree_closesAScreen_andTheAuditLogSaysWho() {
    admin
        .open("/adminzone/permissions")
        .unfold("mill, from mill")
        .choose("All its screens", "groups");
    admin
        .type("Groups, separated by commas", "editors")
        .press("Save")
        .sees("Saved.")
        .inspect("admin-permissions");
    site.as("member").get("/site/mill").then().statusCode(403);
    site.as("editor").get("/site/mill").then().statusCode(200);

    admin
        .follow("Logs")
        .type("Path starts with", "/api/v1/apps/office/permissions")
        .press("Filter");
    admin.seesSoon("tbody tr", "PUT /api/v1/apps/office/permissions").inspect("admin-audit");
    admin.follow("Security log").seesSoon("tbody", "/site/mill");
  }

  @Test
  void explain_drawsEachCall_andAPurgeCallsTheAddonAgain() {
    String path = site.page("bread", Site.block("mill_flour", ""));
    site.body(path);
    admin
        .open("/adminzone/cache")
        .follow("Explain")
        .type("The page’s address", path)
        .press("Explain");
    admin
        .sees(".adm-waterfall", "mill_flour")
        .unfold("mill_sack")
        .sees("details[open]", "On each request")
        .inspect("admin-explain");

    mill.forgetCalls();
    site.body(path);
    assertThat(mill.calls("/flour")).isEmpty();
    admin
        .follow("Purge")
        .type("Addresses", path)
        .type("Addons", "mill")
        .press("Purge")
        .sees("Purged.");
    site.body(path);
    assertThat(mill.calls("/flour")).isNotEmpty();
  }

  @Test
  void aLayoutAndAString_areOverridden_andABrokenLayoutIsRefused() {
    String path = site.page("plain", "Text");
    admin
        .open("/adminzone/themes")
        .type("Name", "office")
        .press("Create")
        .sees("Created office.")
        .follow("layouts/bare.html");
    String original = admin.field("Source").inputValue();
    admin.type("Source", original + "{#if x}").press("Save").sees("[role=alert]", "line");
    admin
        .type("Source", original.replace("</body>", "<p>Ours</p></body>"))
        .press("Save")
        .sees("ins", "Ours")
        .inspect("admin-override");
    admin.follow("Apps").follow("office").choose("Theme", "office").press("Save").sees("Saved.");
    assertThat(site.body(path)).contains("<p>Ours</p>");
    admin
        .follow("Themes")
        .follow("office")
        .follow("layouts/bare.html")
        .follow("Remove the override")
        .press("Remove the override")
        .sees("in use again");
    assertThat(site.body(path)).doesNotContain("Ours");

    admin
        .follow("Language strings")
        .type("Key or text", "SIGN_IN")
        .choose("Language", "nl")
        .press("Filter")
        .inspect("admin-strings");
    admin.follow("SIGN_IN").type("Text in Dutch", "Kom <binnen>").press("Save").sees("Overridden");
    assertThat(site.body(site.page("site", "dressed", Map.of("body", "Text")) + "?lang=nl"))
        .contains("Kom &lt;binnen&gt;");
  }

  @Test
  void aMembersSession_isEnded() {
    Person member = Person.signedIn(site, "member");
    member.get("/site/profile").then().statusCode(200);

    admin.open("/adminzone/sessions");
    admin
        .tab()
        .locator("tr:has-text('office'):has-text('member')")
        .first()
        .getByText("End")
        .click();
    admin.press("End").sees("The member is signed out.").inspect("admin-sessions");

    member.get("/site/profile").then().statusCode(302);
  }
}
