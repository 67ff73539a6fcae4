package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Download;
import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Choosing a language, packs and their overrides, and translated pages. */
class LanguagesIT {
  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void install() {
    site = Site.create("languages", Map.of("languages", List.of("en", "nl", "ar")));
    addon =
        new TestAddon("polyglot")
            .on(
                "/view",
                call ->
                    call.response()
                        .putHeader("Content-Type", "application/vnd.inlay.view+json")
                        .end("{\"template\": \"days\"}"))
            .html("/templates/days.html", "{lang:DAYS(1)}, {lang:DAYS(3)}, {lang:ONLY_ENGLISH}")
            .html(
                "/languages/en.ini",
                "[strings]\nDAYS={1} {1|day|days}\nONLY_ENGLISH=a=b\nABOUT=Counts days.\n")
            .html(
                "/languages/nl.ini",
                "\uFEFF[descriptions]\r\nDAYS=no\r\n[strings]\r\nDAYS={1} {1|dag|dagen}\r\nABOUT=Telt dagen.\r\n")
            .install(
                "description: Counts days.\nlanguages: languages/\nmodules: { polyglot: { screens: { browse: { path: /view, methods: [POST], access: public }, flash: { path: /flash, access: public } } } }\nblocks: { polyglot: { path: /view, timeoutMs: 10000, cache: { ttl: 600 } } }");
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  private static void awaitBody(String path, String end) {
    await().untilAsserted(() -> assertThat(site.body(path)).endsWith(end));
  }

  @Test
  void theAddress_beatsTheSession_whichBeatsTheBrowser_whichBeatsTheDefault() {
    String page =
        site.page(
            "site", "which", Map.of("format", "comcode", "body", "({$LANG})", "layout", "bare"));
    Person person = new Person(site);

    assertThat(person.request().header("Accept-Language", "fr").get(page).asString())
        .contains("(en)");
    assertThat(person.request().header("Accept-Language", "fr, nl-BE;q=0.5").get(page).asString())
        .contains("(nl)");
    person.get("/_inlay/language?to=ar").then().statusCode(302);
    assertThat(person.request().header("Accept-Language", "nl").get(page).asString())
        .contains("(ar)", "<html lang=\"ar\" dir=\"rtl\">");
    assertThat(person.body(page + "?lang=en")).contains("(en)");
  }

  @Test
  void anAddonsStrings_fallBack_andASiteOverridesThem() {
    String page = site.page("days", Site.block("polyglot", ""));
    awaitBody(page, "1 day, 3 days, a=b");
    awaitBody(page + "?lang=nl", "1 dag, 3 dagen, a=b");
    String string = "/apps/languages/strings/nl/polyglot:ONLY_ENGLISH";

    Stack.api("editor").body(Map.of("value", "<vertaald>")).put(string).then().statusCode(200);

    assertThat(site.body(page + "?lang=nl")).endsWith("3 dagen, &lt;vertaald&gt;");
    assertThat(site.body(page)).endsWith("a=b");
    assertThat(
            Stack.api("editor")
                .get("/apps/languages/strings?language=nl&addon=polyglot&q=only")
                .<List<Map<String, Object>>>path("items"))
        .containsExactly(
            Map.of(
                "key",
                "polyglot:ONLY_ENGLISH",
                "addon",
                "polyglot",
                "english",
                "a=b",
                "original",
                "a=b",
                "value",
                "<vertaald>",
                "overridden",
                true,
                "translated",
                true));
    Stack.api("editor").delete(string).then().statusCode(204);
    assertThat(site.body(page + "?lang=nl")).endsWith("a=b");
  }

  @Test
  void inlaysOwnText_isInDutch_andAPackTranslatesItFurther() {
    assertThat(
            site.guest().get("/site/nowhere?lang=nl").then().statusCode(404).extract().asString())
        .contains("<h1>Niet gevonden</h1>", "Op dit adres staat geen pagina.", "Inloggen");
    assertThat(
            site.guest()
                .header("Origin", "https://elsewhere.test")
                .header("Accept-Language", "nl")
                .post("/site/polyglot")
                .asString())
        .contains("Dit verzoek kwam van een andere site.");
    String pack = "/apps/languages/files/languages/ar.ini";

    Response refused = Stack.api().body("[strings]\nA=b\nno value").put(pack);
    Stack.api()
        .contentType("application/octet-stream")
        .body("[strings]\r\nERROR_404=غير موجود\r\n".getBytes(StandardCharsets.UTF_16))
        .put(pack)
        .then()
        .statusCode(201);

    assertThat(refused.then().statusCode(422).extract().<String>path("errors[0].field"))
        .isEqualTo("line 3");
    assertThat(site.guest().get("/site/nowhere?lang=ar").asString())
        .contains("<h1>غير موجود</h1>", "Sign in");
  }

  @Test
  void aCauseThatNamesALimit_isInDutch_andASiteRewordsIt() {
    assertThat(tooLargeInDutch())
        .contains("De inhoud van het verzoek is groter dan ", " bytes (inlay.limits.upload).");

    Stack.api("editor")
        .body(Map.of("value", "Te <groot> voor {2}."))
        .put("/apps/languages/strings/nl/GATEWAY_REQUESTS_BODY_IS_OVER_BYTES")
        .then()
        .statusCode(200);

    assertThat(tooLargeInDutch()).contains("Te &lt;groot&gt; voor inlay.limits.upload.");
  }

  private static String tooLargeInDutch() {
    RequestOptions upload =
        new RequestOptions()
            .setMethod(HttpMethod.POST)
            .setURI("/site/polyglot")
            .putHeader("Authorization", "Bearer " + Stack.token("member"))
            .putHeader("Accept-Language", "nl")
            .putHeader("Content-Type", "image/png")
            .putHeader("Content-Length", "300000000");
    try (Download refused =
        Download.send(
            site, upload, request -> request.sendHead().compose(sent -> request.response()))) {
      assertThat(refused.head().statusCode()).isEqualTo(413);
      return refused.whole();
    }
  }

  @Test
  void theAdminZone_refusesInDutch_whileTheApiKeepsToEnglish() {
    Response form =
        site.as("admin")
            .header("Accept-Language", "nl")
            .formParams(Map.of("name", "nergens", "hostnames", "a list"))
            .post("/adminzone/apps/new");
    Response api =
        Stack.api()
            .header("Accept-Language", "nl")
            .body(Map.of("hostnames", List.of("a list")))
            .put("/apps/nergens");

    assertThat(form.then().statusCode(422).extract().asString())
        .contains("Verwacht: een hostnaam zoals example.org", "‘a list’");
    assertThat(api.then().statusCode(422).extract().<String>path("errors[0].expected"))
        .startsWith("a hostname such as example.org");
  }

  @Test
  void theAdminZone_describesAnAddon_fromItsOwnPack() {
    assertThat(
            Site.bodyOf(
                site.as("admin")
                    .header("Accept-Language", "nl")
                    .get("/adminzone/addons/view?addon=polyglot")))
        .contains("Telt dagen.");
  }

  @Test
  void search_refusesInDutch_underTheSitesOwnTitle() {
    Stack.api("editor")
        .body(Map.of("value", "Speuren"))
        .put("/apps/languages/strings/nl/search:SEARCH")
        .then()
        .statusCode(200);

    await()
        .untilAsserted(
            () ->
                assertThat(site.guest().get("/site/search?lang=nl&q=x&from=ooit").asString())
                    .contains("<title>Speuren: x", "verwacht: een datum zoals 2026-03-01"));
  }

  @Test
  void theSignInForm_isInTheVisitorsLanguage() {
    Person person = new Person(site);
    Response begun = person.request().header("Accept-Language", "nl").get("/_inlay/sign-in");

    assertThat(
            person
                .atProvider()
                .get(begun.then().statusCode(302).extract().header("Location"))
                .asString())
        .contains("lang=\"nl\"", "Wachtwoord");
  }

  @Test
  void theGatewaysOwnPage_isInTheVisitorsLanguage_withTheSitesOverrides() {
    Site shy =
        Site.create(
            "shy",
            Map.of("languages", List.of("en", "nl"), "session", Map.of("sameSite", "strict")));
    Stack.api()
        .body(Map.of("value", "Verder"))
        .put("/apps/shy/strings/nl/GATEWAY_CONTINUE")
        .then()
        .statusCode(200);
    Person person = new Person(shy);
    String callback = person.authorize("/_inlay/sign-in", "member");

    assertThat(person.request().header("Accept-Language", "nl").get(callback).asString())
        .contains("<html lang=\"nl\"", "<title>Ingelogd</title>", ">Verder</a>");
  }

  @Test
  void whatAnAddonSaysOutsideTemplates_takesTheSitesWords_alsoInALanguageThatItLacks() {
    Map.of("POLLS", "استطلاعات", "VOTES_CAST", "أصوات")
        .forEach((key, value) -> override("ar", "polls:" + key, value));
    override("nl", "polyglot:ABOUT", "Rekent <dagen> uit.");
    addon.on(
        "/flash",
        call -> TestAddon.html(call).putHeader("Inlay-Flash", "Telt%20dagen.").end("said"));
    Person member = Person.signedIn(site, "member");

    await()
        .untilAsserted(
            () ->
                assertThat(site.guest().get("/site/polls?lang=ar").asString())
                    .contains("<title>استطلاعات"));
    assertThat(site.guest().get("/site/polls").asString()).contains("<title>Polls");
    member.get("/site/polyglot/flash?lang=nl");
    assertThat(member.body("/site/polyglot/flash?lang=nl")).contains("Rekent &lt;dagen&gt; uit.");
    assertThat(
            Stack.api()
                .body(Map.of())
                .post("/hooks/statistics?app=languages&language=ar")
                .asString())
        .contains("أصوات");
    Stack.api().delete("/apps/languages/strings/nl/polyglot:ABOUT");
  }

  private static void override(String language, String key, String value) {
    Stack.api()
        .body(Map.of("value", value))
        .put("/apps/languages/strings/" + language + "/" + key)
        .then()
        .statusCode(200);
  }

  @Test
  void aSearchTypesTitle_isTranslatedByItsAddonsPack() {
    await()
        .untilAsserted(
            () ->
                assertThat(Site.bodyOf(Stack.guest().get("/site/search?q=x&kind=poll&lang=nl")))
                    .contains(">Peilingen</option>"));
  }

  @Test
  void aPage_namesTheTranslationsThatItHas_andItsCanonicalAddress() {
    String page =
        site.page(
            "site",
            "about",
            Map.of(
                "body",
                "Hello",
                "translations",
                Map.of("nl", Map.of("title", "Over", "body", "Hallo"))));

    assertThat(site.guest().get(page + ".htm?lang=nl&utm_source=x").asString())
        .contains(
            "<h1>Over</h1>Hallo",
            "<link rel=\"canonical\" href=\"/site/about?lang=nl\">",
            "hreflang=\"nl\" href=\"/site/about?lang=nl\"",
            "hreflang=\"x-default\" href=\"/site/about\"")
        .doesNotContain("hreflang=\"ar\"");
    assertThat(site.guest().get(page + "?lang=ar").asString())
        .contains("Hello", "<link rel=\"canonical\" href=\"/site/about\">");
  }
}
