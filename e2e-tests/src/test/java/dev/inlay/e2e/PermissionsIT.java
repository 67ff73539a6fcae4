package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Grants of screens, blocks and privileges. */
class PermissionsIT {
  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void install() {
    site = Site.create("granting");
    addon =
        new TestAddon("granting")
            .install(
                """
                privileges:
                  comment: { access: member }
                  moderate: { description: Removes comments. }
                modules:
                  granting:
                    screens:
                      browse: { path: /held, access: public, cache: { ttl: 600, vary: [groups] } }
                      view: { path: /held, access: public }
                blocks:
                  g_open: { path: /open, timeoutMs: 10000, cache: { ttl: 600 } }
                  g_staff: { path: /staff, timeoutMs: 10000, access: [editors], cache: { ttl: 600 } }
                """)
            .html("/open", "open")
            .html("/staff", "staff")
            .on(
                "/held",
                call ->
                    TestAddon.html(call).end("has(" + call.getHeader("Inlay-Privileges") + ")"));
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  @BeforeEach
  void grantNothing() {
    grant(Map.of());
  }

  private static void grant(Map<String, Object> grants) {
    Stack.api().body(grants).put("/apps/granting/permissions").then().statusCode(200);
  }

  private static String seenBy(String user, String path) {
    return Site.bodyOf(site.as(user).get(path));
  }

  @Test
  void aBlock_isOnlyForThoseItIsGrantedTo_alsoOnACachedPage() {
    String page = site.page("blocks", Site.block("g_open", "") + Site.block("g_staff", ""));
    for (int round = 0; round < 2; round++) {
      assertThat(List.of(seenBy("editor", page), seenBy("admin", page), site.body(page)))
          .containsExactly("openstaff", "open", "open");
    }
    grant(Map.of("blocks", Map.of("g_open", "member", "g_staff", List.of())));
    assertThat(List.of(seenBy("editor", page), seenBy("member", page), site.body(page)))
        .containsExactly("open", "open", "");
  }

  @Test
  void anAppsGrants_replaceTheManifests_forPagesAndTheApiAlike_andOutlastSavingTheApp() {
    site.body("/site/granting");
    grant(
        Map.of(
            "screens",
            Map.of("site:granting", List.of("editors"), "site:granting:view", "member")));
    site.configure(Map.of("title", "Saved again"));

    site.guest().get("/site/granting").then().statusCode(302);
    site.as("member").get("/site/granting").then().statusCode(403);
    site.as("member").get("/site/granting/view").then().statusCode(200);
    String check =
        "/apps/granting/permissions/check?link=site:granting&link=site:granting:view&link=site:granting:absent";
    assertThat(
            Stream.of(Stack.guest().basePath("/api/v1"), Stack.api("member"), Stack.api("editor"))
                .map(
                    caller ->
                        Stack.json(caller.get(check).asString()).valueStream().toList().toString()))
        .containsExactly("[false, false, false]", "[false, true, false]", "[true, true, false]");
    Stack.api("editor").body("{}").put("/apps/granting/permissions").then().statusCode(403);
  }

  @Test
  void aPrivilege_isNobodysUntilItIsGranted() {
    assertThat(site.body("/site/granting")).contains("has()");
    assertThat(seenBy("member", "/site/granting")).contains("has(comment)");
    assertThat(seenBy("admin", "/site/granting")).contains("has(comment)");

    grant(Map.of("privileges", Map.of("granting:moderate", List.of("administrators"))));

    assertThat(seenBy("admin", "/site/granting")).contains("has(comment,moderate)");
    assertThat(seenBy("member", "/site/granting")).contains("has(comment)");
  }

  @Test
  void anEditor_cannotReadThroughTheApiWhatTheyCannotVisit() {
    site.page("site", "board", Map.of("body", "minutes", "access", List.of("board")));
    Stack.api("editor").get("/apps/granting/zones/site/pages/board").then().statusCode(403);
    Stack.api("editor").delete("/apps/granting/zones/site/pages/board").then().statusCode(403);
    assertThat(Stack.api("editor").get("/apps/granting/zones/site/pages").asString())
        .doesNotContain("board");
  }
}
