package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import dev.inlay.e2e.harness.Zips;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Addons that are only files, and addresses that have no manifest. */
class BundlesIT {
  private static final String MANIFEST =
      """
      protocol: 1
      name: leaflet
      version: 1.0.0
      assets: assets/
      options: { tone: { default: warm } }
      modules: { leaflet: { screens: { browse: { path: about.html, access: public } } } }
      blocks:
        leaflet: { path: blocks/één blok.html, cache: { ttl: 600 } }
        leaflet_view: { path: card.view.json }
      """;

  private final Site site = Site.create("bundled");
  private final String page =
      site.page("p", Site.block("leaflet", "") + Site.block("leaflet_view", ""));

  @AfterEach
  void remove() {
    Stack.api().delete("/addons/leaflet");
    Stack.api().delete("/apps/bundled");
  }

  @Test
  void aZip_servesItsFiles_isUpgradedByOtherFiles_andIsExportedAsItCame() {
    Zips.upload(files("first")).post("/addons").then().statusCode(201);
    assertThat(site.body(page)).contains("<p>first</p>", "<b>Crème warm</b>");
    assertThat(site.body("/site/leaflet")).contains("<p>About</p>");
    Response style = site.guest().get("/media/leaflet/style.css");
    assertThat(style.asString()).isEqualTo("p{}");
    assertThat(style.contentType()).startsWith("text/css");
    site.guest().get("/media/leaflet/absent.css").then().statusCode(404);

    assertThat(outcome(Zips.upload(files("second")).post("/addons"))).isEqualTo("upgraded");
    assertThat(site.body(page)).contains("<p>second</p>");

    byte[] exported = Stack.api().get("/addons/leaflet/bundle").asByteArray();
    assertThat(outcome(Stack.api().contentType("application/zip").body(exported).post("/addons")))
        .isEqualTo("unchanged");

    Stack.api().delete("/addons/leaflet").then().statusCode(204);
    site.guest().get("/media/leaflet/style.css").then().statusCode(404);
    assertThat(site.body(page)).doesNotContain("second");
  }

  @Test
  void aBadBundle_isRefusedWithItsCause_andTheOldOneServes() {
    Zips.upload(files("first")).post("/addons").then().statusCode(201);

    assertThat(refusal("../up.html", "")).contains("../up.html", "inside the bundle");
    assertThat(refusal("huge.txt", "0".repeat(40 << 20))).contains("inlay.bundles.max-size");
    assertThat(
            refusal(
                "inlay.yaml",
                MANIFEST.replace("about.html", "abuot.html") + "lifecycle: {install: i}"))
        .contains("abuot.html", "a file that the bundle holds", "lifecycle.install");
    assertThat(site.body(page)).contains("<p>first</p>");
  }

  @Test
  void theCommands_installAFolder_andExportAZipThatInstallsUnchanged(@TempDir Path temp)
      throws IOException {
    Path folder = temp.resolve("my leaflet");
    for (Map.Entry<String, String> file : files("from a folder").entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    String zip = temp.resolve("out.zip").toString();

    assertThat(Stack.inlay("addon", "install", folder.toString()))
        .contains("leaflet 1.0.0: installed");
    assertThat(site.body(page)).contains("from a folder");
    Stack.inlay("addon", "export", "leaflet", zip);
    assertThat(Stack.inlay("addon", "install", zip)).contains("leaflet 1.0.0: unchanged");
  }

  @Test
  void anyAddressThatReturnsHtml_isAPageOrABlock_withNoManifest() {
    try (TestAddon old = new TestAddon("leaflet")) {
      old.html(
          "/legacy",
          "<!doctype html><html><head><title>Old title</title></head><body><p>Old shop</p></body></html>");

      Stack.api()
          .body(Map.of("name", "leaflet", "block", old.url("/legacy?x=1")))
          .post("/addons")
          .then()
          .statusCode(201);
      assertThat(site.body(page)).contains("<p>Old shop</p>").doesNotContain("<html");
      assertThat(old.lastCall("/legacy").query()).isEqualTo("x=1");

      Stack.api()
          .body(Map.of("name", "leaflet", "page", old.url("/legacy"), "access", "member"))
          .post("/addons")
          .then()
          .statusCode(200);
      assertThat(site.guest().get("/site/leaflet").asString()).doesNotContain("Old shop");
      assertThat(site.as("member").get("/site/leaflet").asString())
          .contains("<title>Old title", "<p>Old shop</p>");
    }
  }

  private static Map<String, String> files(String text) {
    return Map.of(
        "inlay.yaml", MANIFEST,
        "about.html", "<p>About</p>",
        "blocks/één blok.html", "<p>" + text + "</p>",
        "card.view.json", "{\"template\": \"card\", \"data\": {\"word\": \"Crème\"}}",
        "templates/card.html", "<b>{word} {options.tone}</b>",
        "assets/style.css", "p{}");
  }

  private static String outcome(Response answer) {
    return answer.then().statusCode(200).extract().path("outcome");
  }

  private static String refusal(String path, String content) {
    Map<String, String> files = new HashMap<>(files("bad"));
    files.put(path, content);
    return Zips.upload(files).post("/addons").then().statusCode(422).extract().path("detail");
  }
}
