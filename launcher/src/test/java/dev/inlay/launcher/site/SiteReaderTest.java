package dev.inlay.launcher.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  void eachFileBecomesItsCall() throws IOException {
    write("addons.yaml", "- http://127.0.0.1:9000/inlay.yaml");
    write(ZONE + "zone.yaml", "title: Site");
    write(ZONE + "404.html", "<p>Gone</p>");
    write(ZONE + "help/my bill.md", "---\ntitle: 2026\nlayout: bare\naccess: [editors]\n---\nPay");
    write("apps/main/media/logo.svg", "<svg/>");

    Site site = SiteReader.read(root);

    assertThat(calls(site.addons()))
        .containsExactly("POST /addons {'url':'http://127.0.0.1:9000/inlay.yaml'}");
    assertThat(calls(site.apps())).containsExactly("PUT /apps/main {'hostnames':['example.test']}");
    assertThat(calls(site.zones())).containsExactly("PUT /apps/main/zones/site {'title':'Site'}");
    assertThat(calls(site.pages()))
        .containsExactly(
            "PUT /apps/main/zones/site/pages/404 {'title':'404','format':'html','body':'<p>Gone</p>'}",
            "PUT /apps/main/zones/site/pages/help/my%20bill {'title':'2026','format':'markdown',"
                + "'body':'Pay','layout':'bare','access':['editors']}");
  }

  @ParameterizedTest
  @ValueSource(strings = {".a.md", ".git/a.md", "a.md~", "#a.md#", "a.md.bak", "Thumbs.db"})
  void litterIsSkipped(String name) throws IOException {
    write(ZONE + name, "---");

    assertThat(SiteReader.read(root).pages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, 0", "UTF-16, 0", "UTF-16LE, 0", "x-UTF-16LE-BOM, 0", "windows-1252, 1"})
  void aPageIsReadAsWindowsSavesItAndOnlyAGuessIsWarnedOf(String charset, int warnings)
      throws IOException {
    Path file = write(ZONE + "a.md", "");
    Files.writeString(file, "---\r\ntitle: Café\r\n---\r\n5 €\r\n", Charset.forName(charset));

    Site site = SiteReader.read(root);

    assertThat(site.pages().get(0).body().path("title").asText()).isEqualTo("Café");
    assertThat(site.pages().get(0).body().path("body").asText()).isEqualTo("5 €\n");
    assertThat(site.warnings()).hasSize(warnings);
  }

  @Test
  void aStrayByteCostsOnlyItselfAndIsWarnedOfWithItsLine() throws IOException {
    byte[] bytes = "Dégâ ü\n?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    Files.write(write(ZONE + "a.md", ""), bytes);

    Site site = SiteReader.read(root);

    assertThat(site.pages().get(0).body().path("body").asText()).startsWith("Dégâ ü");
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

    assertThatThrownBy(() -> SiteReader.read(root))
        .isInstanceOf(LaunchException.class)
        .hasMessageContainingAll(
            "addons.yaml: \"polls\" is no http",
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

    assertThat(Api.describe("a.md", 422, problem))
        .isEqualTo(
            "a.md: layout is 'wide', expected a layout; title is missing, expected text (HTTP 422)");
    assertThat(Api.describe("a.md", 404, "{\"detail\": \"No zone.\"}"))
        .isEqualTo("a.md: No zone. (HTTP 404)");
    assertThat(Api.describe("a.md", 401, "")).isEqualTo("a.md: no reason given (HTTP 401)");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  private static List<String> calls(List<Upload> uploads) {
    return uploads.stream()
        .map(u -> u.method() + " " + u.path() + " " + u.body().toString().replace('"', '\''))
        .toList();
  }
}
