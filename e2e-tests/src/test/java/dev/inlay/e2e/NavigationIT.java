package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.lessThan;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Menus, breadcrumbs, the sitemap and the profile. */
class NavigationIT {
  private static final String APP = "/apps/finding";
  private static final Pattern LINK = Pattern.compile("<a [^>]*>([^<]*)</a>");

  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void create() {
    site =
        Site.create(
            "finding", Map.of("languages", List.of("en", "nl"), "notFoundPage", "site:gone"));
    addon =
        new TestAddon("finding")
            .install(
                """
            modules:
              found:
                screens:
                  browse: { path: /found, access: public, entry: Found things }
                  view: { path: "/found/{id}", access: public }
                  edit: { path: "/found/{id}", access: [editors] }
            hooks:
              sitemap: { path: /sitemap }
              profile_links: { path: /links }
              feeds: { path: /feeds }
            """)
            .on(
                "/sitemap",
                call ->
                    call.response()
                        .end(
                            """
            {"items": [{"title": "Thing 1", "link": "site:found:view:1", "modified": "2026-01-02"},
                       {"title": "Edit 1", "link": "site:found:edit:1"}]}"""))
            .on(
                "/feeds",
                call ->
                    call.response()
                        .end(
                            """
                            {"items": [{"title": "New things", "link": "site:found:view:feed"},
                              {"title": "Changes", "link": "site:found:edit:feed"}]}"""))
            .on(
                "/links",
                call ->
                    call.response()
                        .end(
                            "{\"items\": [{\"title\": \"Your things\", \"link\": \"site:found\"}]}"));
    page("welcome", "home", "Front", "public");
    page("site", "home", "Site", "public");
    page("site", "gone", "Gone", "public");
    page("site", "help/home", "Help & <more>", "public");
    page("site", "club", "Club", "member");
    page("cms", "desk", "Desk", "public");
    site.page(
        "site",
        "help/fees",
        Map.of(
            "title",
            "Fees",
            "layout",
            "bare",
            "body",
            "<inlay-block name=\"breadcrumbs\"/>",
            "translations",
            Map.of(
                "nl", Map.of("title", "Kosten", "body", "<inlay-block name=\"breadcrumbs\"/>"))));
  }

  @AfterAll
  static void remove() {
    addon.close();
    Stack.api().delete(APP);
  }

  private static void page(String zone, String name, String title, String access) {
    site.page(zone, name, Map.of("title", title, "body", "", "access", access));
  }

  /** Saves a menu, and a page that holds only it. */
  private static String menu(String name, Object... items) {
    Stack.api("editor").body(Map.of("items", List.of(items))).put(APP + "/menus/" + name);
    return site.page("menu-" + name, "<inlay-block name=\"menu\" param-name=\"" + name + "\"/>");
  }

  private static List<String> links(Response page) {
    return LINK.matcher(Site.bodyOf(page)).results().map(link -> link.group(1)).toList();
  }

  @Test
  void aMenu_holdsWhatEachVisitorMaySee_inTheirLanguage() {
    String page =
        menu(
            "all",
            Map.of(
                "link",
                "site:help",
                "children",
                List.of(Map.of("link", "site:help/fees"), Map.of("link", "site:club"))),
            Map.of("label", "Staff", "children", List.of(Map.of("link", "cms:desk"))),
            Map.of("link", "site:nowhere"),
            Map.of(
                "url", "https://example.org/", "label", Map.of("en", "Elsewhere", "nl", "Elders")));
    String help = "Help &amp; &lt;more&gt;";

    for (int round = 0; round < 2; round++) {
      assertThat(links(site.as("member").get(page)))
          .containsExactly(help, "Fees", "Club", "Elsewhere");
      assertThat(links(site.guest().get(page))).containsExactly(help, "Fees", "Elsewhere");
      assertThat(links(site.as("editor").get(page)))
          .containsExactly(help, "Fees", "Club", "Desk", "Elsewhere");
      assertThat(links(site.guest().get(page + "?lang=nl")))
          .containsExactly(help, "Kosten", "Elders");
    }
    assertThat(site.body(page)).doesNotContain("Staff");
  }

  @Test
  void aPageWithAMenu_isCached_andFollowsTheMenuItsTitlesAndTheirAccess() {
    page("site", "offer", "Offer", "public");
    String page = menu("changing", Map.of("link", "site:offer"));
    await().until(() -> site.guest().get(page).header("Cache-Status").contains("hit"));

    page("site", "offer", "Sale", "public");
    assertThat(links(site.guest().get(page))).containsExactly("Sale");
    page("site", "offer", "Sale", "member");
    assertThat(links(site.guest().get(page))).isEmpty();
    menu("changing", Map.of("link", "site:menu-changing", "label", "Here"));
    assertThat(site.body(page)).contains("aria-current=\"page\">Here</a>");
  }

  @Test
  void aMenu_takesNoScript_andIsNotOverwrittenUnseen() {
    Response script =
        Stack.api("editor")
            .body(Map.of("items", List.of(Map.of("label", "Go", "url", "javascript:go()"))))
            .put(APP + "/menus/guarded");
    assertThat(script.jsonPath().getString("errors[0].field")).isEqualTo("items[0].url");

    String read = Stack.api().body(Map.of()).put(APP + "/menus/guarded").header("ETag");
    Stack.api()
        .header("If-Match", read)
        .body(Map.of("title", "First"))
        .put(APP + "/menus/guarded")
        .then()
        .statusCode(200);
    Stack.api()
        .header("If-Match", read)
        .body(Map.of("title", "Second"))
        .put(APP + "/menus/guarded")
        .then()
        .statusCode(412);
  }

  @Test
  void breadcrumbs_leadFromTheFrontPageThroughZoneAndFolder() {
    assertThat(links(site.guest().get("/site/help/fees")))
        .containsExactly("Home", "Site", "Help &amp; &lt;more&gt;", "Fees");
    assertThat(links(site.guest().get("/site/help/fees?lang=nl")))
        .startsWith("Start")
        .endsWith("Kosten");
  }

  @Test
  void aCachedMenu_followsAnOverrideOfAString() {
    String page = menu("worded", Map.of("link", "site:sitemap"));
    assertThat(links(site.guest().get(page + "?lang=nl"))).containsExactly("Sitemap");

    Stack.api()
        .body(Map.of("value", "Overzicht"))
        .put(APP + "/strings/nl/SITEMAP")
        .then()
        .statusCode(lessThan(300));

    assertThat(links(site.guest().get(page + "?lang=nl"))).containsExactly("Overzicht");
  }

  @Test
  void theSitemap_nestsPagesAndAddonsItems_forEachCaller() {
    JsonNode tree = Stack.json(Stack.guest().get("/api/v1" + APP + "/sitemap").asString());
    Map<String, List<String>> children = new HashMap<>();
    tree.at("/items/1/children")
        .forEach(
            node ->
                children.put(
                    node.get("link").asText(), node.get("children").findValuesAsText("title")));

    assertThat(children)
        .containsEntry("site:help/home", List.of("Fees"))
        .containsEntry("site:found", List.of("Thing 1"))
        .doesNotContainKeys("site:club", "site:gone", "site:profile");
    assertThat(links(site.guest().get("/site/sitemap")))
        .contains("Found things", "Thing 1")
        .doesNotContain("Desk", "Edit 1");
    assertThat(links(site.as("editor").get("/site/sitemap"))).contains("Club", "Desk", "Edit 1");
  }

  @Test
  void crawlers_getOnlyWhatAGuestMaySee_whoeverAsks() {
    Response xml = site.as("admin").get("/sitemap.xml");
    String root = "http://" + site.host();

    assertThat(xml.xmlPath().getList("urlset.url.loc", String.class))
        .contains(
            root + "/",
            root + "/site/help/fees",
            root + "/site/help/fees?lang=nl",
            root + "/site/found/view/1")
        .noneMatch(address -> address.matches(".*(club|cms|adminzone|edit|gone).*"));
    assertThat(site.guest().get("/robots.txt").asString())
        .contains("Sitemap: " + root + "/sitemap.xml");
    assertThat(site.guest().get("/sitemap-2.xml").statusCode()).isEqualTo(404);
  }

  @Test
  void aProfile_hasAddonsLinks_andIsForMembers() {
    assertThat(links(site.as("member").get("/site/profile"))).contains("Your things");
    assertThat(site.guest().get("/site/profile").header("Location")).startsWith("/_inlay/sign-in");
  }

  @Test
  void theFeedsBlock_listsThoseThatAReaderCanFetch_whileTheirAddonIsOn() {
    Site other = Site.create("feeding");
    String page = other.page("feeds", "<inlay-block name=\"feeds\"/>");

    assertThat(links(other.as("editor").get(page)))
        .contains("New things")
        .doesNotContain("Changes");

    other.configure(Map.of("disabledAddons", List.of("finding")));

    assertThat(links(other.guest().get(page))).doesNotContain("New things");
    assertThat(links(other.guest().get("/site/sitemap"))).doesNotContain("Found things", "Thing 1");
    assertThat(links(other.as("member").get("/site/profile"))).doesNotContain("Your things");
    Stack.api().delete("/apps/feeding");
  }

  @Test
  void thePermissionTree_saysWhereEachRuleComesFrom() {
    Site.create("granted");
    Stack.api()
        .body(
            Map.of(
                "screens", Map.of("site:found", "member", "site:found:edit", List.of("authors"))))
        .put("/apps/granted/permissions")
        .then()
        .statusCode(200);

    Response tree = Stack.api().get("/apps/granted/permissions/tree");

    assertThat(
            tree.jsonPath()
                .getList(
                    "zones.find { it.name == 'site' }.modules.find { it.name == 'found' }.screens.source",
                    String.class))
        .containsExactly("module", "module", "app");
    assertThat(tree.jsonPath().getString("privileges.find { it.key == 'inlay:raw_html' }.source"))
        .isEqualTo("manifest");
    assertThat(tree.jsonPath().getList("groups", String.class)).contains("authors");
    assertThat(
            Stack.api("editor")
                .get("/apps/granted/blocks")
                .jsonPath()
                .getString("items.find { it.name == 'menu' }.params.name.default"))
        .isEqualTo("main");
    Stack.api().delete("/apps/granted");
  }
}
