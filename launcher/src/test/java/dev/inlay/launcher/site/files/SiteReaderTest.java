package dev.inlay.launcher.site.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.launcher.site.Reply;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteReaderTest {
  private static final String ZONE = "apps/main/zones/site/";

  @TempDir Path root;

  @BeforeEach
  void writeApp() throws IOException {
    write("apps/main/app.yaml", "hostnames: [example.test]");
  }

  @Test
  void eachFileBecomesItsDocument() throws IOException {
    write("addons.yaml", "- http://127.0.0.1:9000/inlay.yaml");
    write(ZONE + "zone.yaml", "title: Site");
    write(ZONE + "404.html", "<p>Gone</p>");
    write(ZONE + "help/my bill.md", "---\ntitle: 2026\nlayout: bare\naccess: [editors]\n---\nPay");
    write("apps/main/media/logo.svg", "<svg/>");

    Site site = SiteReader.read(root);

    Site.App app = site.apps().get(0);
    assertThat(site.addons())
        .extracting(Site.Addon::url)
        .containsExactly("http://127.0.0.1:9000/inlay.yaml");
    assertThat(text(app.settings())).isEqualTo("{'hostnames':['example.test']}");
    assertThat(text(app.zones().get("site").settings())).isEqualTo("{'title':'Site'}");
    assertThat(pages(site)).containsOnlyKeys("404", "help/my bill");
    assertThat(text(pages(site).get("404")))
        .isEqualTo("{'title':'404','format':'html','body':'<p>Gone</p>'}");
    assertThat(text(pages(site).get("help/my bill")))
        .isEqualTo(
            "{'title':'2026','format':'markdown','body':'Pay','layout':'bare','access':['editors']}");
    assertThat(app.files()).containsOnlyKeys("media/logo.svg");
  }

  @Test
  void configFilesMergeByName_withTheEnvironmentsLast_andEachFieldKnowsItsLine()
      throws IOException {
    write("apps/main/Base.yml", "title: Base\nlinks: htm\nsession: { idle: 1, lifetime: 2 }");
    write("apps/main/environment.yaml", "title: Here\nlinks:\nsession:\n  idle: 3");
    write(
        "apps/main/zz.yaml",
        "title: Late\nhostnames: [z.test]\nmenus:\n  main:\n    items:\n      - link: a\n      - link: b");

    Site.App app = SiteReader.read(root).apps().get(0);

    assertThat(text(app.settings()))
        .isEqualTo("{'hostnames':['z.test'],'title':'Here','session':{'idle':3,'lifetime':2}}");
    assertThat(app.settings().placeOf("session.idle"))
        .isEqualTo("apps/main/environment.yaml: line 4");
    assertThat(app.settings().placeOf("session.lifetime")).isEqualTo("apps/main/Base.yml: line 3");
    assertThat(app.menus().get("main").placeOf("items[1].label"))
        .isEqualTo("apps/main/zz.yaml: line 7");
  }

  @Test
  void anEnvironmentMovesAnAddon_andOtherToolsFilesArePassedOver() throws IOException {
    write(
        "addons.yaml",
        "addons:\n  shop: { url: 'http://a.test/inlay.yaml' }\n  news: { bundle: news }");
    write("news/inlay.yaml", "");
    write("environment.yaml", "addons: { shop: { url: 'http://b.test/inlay.yaml' } }");
    write("compose.yaml", "services: !custom {}");

    Site site = SiteReader.read(root);

    assertThat(site.addons())
        .extracting(Site.Addon::url)
        .containsExactly("http://b.test/inlay.yaml", null);
    assertThat(site.addons().get(1).bundle()).isEqualTo(root.resolve("news"));
    assertThat(site.warnings()).singleElement().asString().contains("compose.yaml");
  }

  @Test
  void aTranslationJoinsItsPage() throws IOException {
    write(ZONE + "help/a.md", "Hello");
    write("apps/main/translations/nl/site/help/a.comcode", "---\n\ntitle: Een\n---\nHallo");

    Document page = pages(SiteReader.read(root)).get("help/a");

    assertThat(text(page.child("translations")))
        .isEqualTo("{'nl':{'title':'Een','format':'comcode','body':'Hallo'}}");
    assertThat(page.placeOf("translations.nl.title"))
        .isEqualTo("apps/main/translations/nl/site/help/a.comcode: line 3");
    assertThat(page.placeOf("layout")).isEqualTo(ZONE + "help/a.md: line 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {".a.md", ".git/a.md", "a.md~", "#a.md#", "a.md.bak", "Thumbs.db"})
  void litterIsSkipped(String name) throws IOException {
    write(ZONE + name, "---");

    assertThat(pages(SiteReader.read(root))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, 0", "UTF-16, 0", "UTF-16LE, 0", "x-UTF-16LE-BOM, 0", "windows-1252, 1"})
  void aPageIsReadAsWindowsSavesItAndOnlyAGuessIsWarnedOf(String charset, int warnings)
      throws IOException {
    Path file = write(ZONE + "a.md", "");
    Files.writeString(file, "---\r\ntitle: Café\r\n---\r\n5 €\r\n", Charset.forName(charset));

    Site site = SiteReader.read(root);

    assertThat(pages(site).get("a").body().path("title").asText()).isEqualTo("Café");
    assertThat(pages(site).get("a").body().path("body").asText()).isEqualTo("5 €\n");
    assertThat(site.warnings()).hasSize(warnings);
  }

  @Test
  void aStrayByteCostsOnlyItselfAndIsWarnedOfWithItsLine() throws IOException {
    byte[] bytes = "Dégâ ü\n?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    Files.write(write(ZONE + "a.md", ""), bytes);

    Site site = SiteReader.read(root);

    assertThat(pages(site).get("a").body().path("body").asText()).startsWith("Dégâ ü");
    assertThat(site.warnings()).singleElement().asString().contains("a.md", "line 2");
  }

  @Test
  void everyBadFileIsNamedAtOnce() throws IOException {
    write("addons.yaml", "- polls");
    write("apps/shop/zones/site/a.md", "");
    write(ZONE + "zone.yaml", "a: 1\n b: 2");
    write(ZONE + "a.html", "");
    write(ZONE + "a.md", "");
    write(ZONE + "photo.png", "");
    write("apps/main/translations/nl/site/b.md", "");

    assertThatThrownBy(() -> SiteReader.read(root))
        .isInstanceOf(LaunchException.class)
        .hasMessageContainingAll(
            "addons.yaml: line 1: \"polls\" is no http",
            "nl/site/b.md: translates the page b",
            "apps/shop/app.yaml: missing",
            ZONE + "zone.yaml: line 2",
            ZONE + "a.md: is the same page as " + ZONE + "a.html",
            ZONE + "photo.png: not a page");
  }

  @Test
  void aFolderThatIsNoSiteIsRefused() {
    assertThatThrownBy(() -> SiteReader.read(root.resolve("apps")))
        .hasMessageContaining("has no apps/{app}/app.yaml");
  }

  @Test
  void aRefusalNamesTheFileAndEachField() {
    String problem =
        """
        {"errors": [{"field": "layout", "value": "wide", "expected": "a layout"},
                    {"field": "title", "expected": "text"}]}
        """;

    assertThat(describe("a.md", 422, problem))
        .isEqualTo(
            "a.md: layout is 'wide', expected a layout; title is missing, expected text (HTTP 422)");
    assertThat(describe("a.md", 404, "{\"detail\": \"No zone.\"}"))
        .isEqualTo("a.md: No zone. (HTTP 404)");
    assertThat(describe("a.md", 401, "")).isEqualTo("a.md: no reason given (HTTP 401)");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  private static Map<String, Document> pages(Site site) {
    return site.apps().get(0).zones().get("site").pages();
  }

  private static String text(Document document) {
    return document.body().toString().replace('"', '\'');
  }

  private static String describe(String source, int status, String body) {
    return new Reply(status, body.getBytes(UTF_8)).describe(source);
  }
}
