package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comcode pages, their symbols on cached pages, and previews. */
class ComcodeIT {
  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void install() {
    site = Site.create("comcode", Map.of("title", "Fish & Chips"));
    addon =
        new TestAddon("comcoder")
            .on("/echo", call -> TestAddon.html(call).end("<i>" + call.query() + "</i>"))
            .on(
                "/votes",
                call ->
                    call.response()
                        .putHeader("Content-Type", "text/plain")
                        .end("<" + call.getParam("poll") + "> votes\n"))
            .on(
                "/preview",
                call ->
                    call.body()
                        .onSuccess(
                            body -> call.response().end(remarksOn(Stack.json(body.toString())))))
            .install(
                """
                blocks:
                  cc_echo: { path: /echo, timeoutMs: 10000, params: { id: { type: integer, default: 0 } }, cache: { ttl: 600 } }
                  cc_tag: { path: /echo, timeoutMs: 10000, params: { param: { default: "" }, content: { default: "" } } }
                  cc_votes: { path: /votes, timeoutMs: 10000, params: { poll: { default: "" } }, cache: { ttl: 600 } }
                symbols: { CC_VOTES: cc_votes }
                tags: { spoiler: cc_tag }
                hooks: { preview: { path: /preview } }
                """);
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  private static String remarksOn(JsonNode question) {
    if (question.path("type").asText().equals("comcoder:Note")) {
      return "{\"items\": [{\"title\": \"A note\", \"html\": \"<p>"
          + question.at("/data/text").asText()
          + "</p>\"}]}";
    }
    return question.path("body").asText().contains("teh")
        ? "{\"items\": [{\"line\": 1, \"message\": \"teh is misspelt\"}]}"
        : "{\"items\": []}";
  }

  private static String page(String name, String body) {
    return site.page("site", name, Map.of("format", "comcode", "body", body, "layout", "bare"));
  }

  private static Response preview(String user, Map<String, Object> request) {
    return Stack.api(user).body(request).post("/apps/comcode/preview");
  }

  @Test
  void aPage_hasItsTagsSymbolsAndBlocks_andThoseOfAddons() {
    String page =
        page(
            "all",
            "[title]{$SITE_NAME*}[/title]\n[page=\"site:all\"]Here[/page] {$CC_VOTES,7} {!SIGN_IN}\n"
                + "[block id=\"3\"]cc_echo[/block]\n[spoiler=\"a\"]b[/spoiler]\n\n[nope]kept[/nope]");

    assertThat(site.body(page))
        .contains(
            "<h1>Fish &amp; Chips</h1>",
            "<a href=\"/site/all\" aria-current=\"page\">Here</a> &lt;7&gt; votes Sign in",
            "<i>id=3</i>",
            "content=b",
            "[nope]kept[/nope]");
  }

  @Test
  void symbolsThatDependOnTheVisitor_areRightForEach_onACachedPage() {
    String page =
        page(
            "who", "{$?,{$IS_GUEST},stranger,hello {$USERNAME}}{+START,IF,{$IS_ADMIN}} boss{+END}");
    String own = page("own", "{$?,{$EQ,{$USERNAME},member},yes,no}");

    for (int round = 0; round < 2; round++) {
      assertThat(site.body(page)).contains("<p>stranger</p>");
      assertThat(Site.bodyOf(site.as("admin").get(page)))
          .containsPattern("(?i)<p>hello [^<]*admin[^<]* boss</p>");
      assertThat(Site.bodyOf(site.as("member").get(page)))
          .containsPattern("(?i)<p>hello [^<]*member</p>");
      assertThat(site.body(own)).contains("<p>no</p>");
    }
    assertThat(site.as("member").get(page).header("Cache-Status")).contains("hit");
    assertThat(site.guest().get(own).header("Cache-Status")).doesNotContain("hit");
  }

  @Test
  void editingAnIncludedPage_changesTheCachedPagesThatIncludeIt() {
    page("part", "first");
    String outer = page("outer", "[include]middle[/include]");
    page("middle", "[include]part[/include]");
    assertThat(site.body(outer)).contains("first");
    assertThat(site.guest().get(outer).header("Cache-Status")).contains("hit");

    page("part", "second");

    assertThat(site.body(outer)).contains("second");
  }

  @ParameterizedTest
  @CsvSource({"html, %s", "markdown, %s", "comcode, [html]%s[/html]"})
  void script_isShownOnlyFromThoseWhoMayWriteIt(String format, String around) {
    Map<String, Object> source =
        Map.of(
            "title",
            "T",
            "format",
            format,
            "layout",
            "bare",
            "body",
            around.formatted("<b onclick=\"x()\">b</b><script>x()</script>"));
    String address = "/apps/comcode/zones/site/pages/script";

    Stack.api().body(source).put(address);
    assertThat(site.body("/site/script")).contains("<script>x()");
    assertThat(preview("admin", source).<String>path("content")).contains("<script>x()");

    Response saved = Stack.api("editor").body(source).put(address);
    assertThat(saved.<List<String>>path("warnings.message"))
        .anyMatch(text -> text.startsWith("<script> is removed"));
    assertThat(site.body("/site/script")).contains("<b>b</b>").doesNotContain("x()");
    assertThat(preview("editor", source).<String>path("content"))
        .contains("<b>b</b>")
        .doesNotContain("x()");
  }

  @Test
  void aPreview_isTheWholePage_withInlaysWarningsAndAddons() {
    Response shown =
        preview(
            "editor",
            Map.of(
                "format",
                "comcode",
                "title",
                "Draft",
                "body",
                "teh\n[b]open\n[block id=\"x\"]cc_echo[/block]\n[block id=\"4\"]cc_echo[/block]"));

    assertThat(shown.<String>path("html"))
        .contains("<title>Draft", "theme.css", "<i>id=4</i>")
        .doesNotContain("Sign in");
    assertThat(shown.<List<Integer>>path("warnings.line")).containsExactly(1, 2, 3);
    assertThat(shown.<String>path("warnings[0].message")).isEqualTo("comcoder: teh is misspelt");
    preview("member", Map.of("format", "html", "body", "")).then().statusCode(403);
    preview("editor", Map.of("format", "html", "body", "", "zone", "adminzone"))
        .then()
        .statusCode(403);
    preview("editor", Map.of("format", "rtf", "body", "")).then().statusCode(422);
    Stack.api().body("{}").post("/apps/nowhere/preview").then().statusCode(404);
  }

  @Test
  void aBlock_orAnAddonsItem_isPreviewedAlone() {
    assertThat(
            preview("editor", Map.of("block", Map.of("name", "cc_echo", "params", Map.of("id", 5))))
                .<String>path("content"))
        .isEqualTo("<i>id=5</i>");
    assertThat(
            preview("editor", Map.of("block", Map.of("name", "gone")))
                .<List<Object>>path("warnings"))
        .hasSize(1);
    assertThat(
            preview("editor", Map.of("type", "comcoder:Note", "data", Map.of("text", "hi")))
                .<String>path("html"))
        .contains("<h1>A note</h1><p>hi</p>");
    preview("editor", Map.of("type", "other", "data", Map.of())).then().statusCode(422);
  }
}
