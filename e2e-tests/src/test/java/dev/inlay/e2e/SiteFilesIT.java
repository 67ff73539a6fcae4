package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A site as files: applied, changed, refused, exported, and made again from the export. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Order(Stack.CHANGES_FILES)
class SiteFilesIT {
  private static final Site SITE = new Site("filed");
  private static final String APP = "apps/filed/";
  private static final String OPTIONS = "/addons/filed/options/filed";

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheFiles() throws IOException {
    remove();
    write("addons.yaml", "addons:\n  filed: { bundle: bundles/filed }\n");
    write(
        "bundles/filed/inlay.yaml",
        """
        protocol: 1
        name: filed
        version: 1.0.0
        blocks:
          filed_banner: { path: banner.html }
          filed_offer: { path: banner.html }
        options:
          size: { type: integer, default: 1, max: 10 }
          key: { type: secret }
        """);
    write("bundles/filed/banner.html", "<p>From a bundle</p>");
    write("themes/filed/theme.yaml", "parent: default\n");
    write(
        "themes/filed/layouts/plain.html",
        "<!doctype html><html><body><div id=\"plain\">{slot.main}</div></body></html>");
    write(
        APP + "app.yaml", "hostnames: [elsewhere.localhost]\ntheme: filed\nlanguages: [en, nl]\n");
    write(APP + "environment.yaml", "hostnames: [filed.localhost]\n");
    write(APP + "routes.yaml", "routes:\n  - { path: welcome-in, to: \"club:door\" }\n");
    write(APP + "menus.yaml", "menus:\n  main:\n    items:\n      - link: club:door\n");
    write(APP + "permissions.yaml", "permissions:\n  blocks: { filed_offer: member }\n");
    write(APP + "options.yaml", "options:\n  filed:\n    size: 3\n    key: open-sesame\n");
    write(APP + "zones/welcome/home.comcode", "[b]Welcome[/b]");
    write(APP + "zones/club/zone.yaml", "title: The club\n");
    write(
        APP + "zones/club/door.html",
        """
        ---
        title: The door
        layout: plain
        ---
        Come in. <inlay-block name="filed_banner"/> <inlay-block name="filed_offer"/>
        <inlay-block name="menu"/> <inlay-block name="breadcrumbs"/>
        """);
    write(APP + "translations/nl/club/door.md", "---\ntitle: De deur\n---\n*Kom* binnen.\n");
    write(APP + "languages/en.ini", "[strings]\nBREADCRUMBS_HOME=Lobby\n");
    write(APP + "media/notes.txt", "a file");
  }

  @AfterAll
  static void remove() {
    Stack.api().delete("/apps/filed");
    Stack.api().delete("/themes/filed");
    Stack.api().delete("/addons/filed?purge=true");
  }

  private static void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private static String apply(Path site, String... flags) {
    return Stack.inlay(
        Stream.concat(Stream.of("site", "apply", site.toString()), Stream.of(flags))
            .toArray(String[]::new));
  }

  private static void assertIsServed() {
    assertThat(SITE.body("/welcome-in"))
        .contains("id=\"plain\"", "Come in.", ">The door</a>", ">Lobby</a>")
        .containsOnlyOnce("From a bundle");
    assertThat(SITE.body("/club/door?lang=nl")).contains("<em>Kom</em> binnen.");
    assertThat(SITE.guest().get("/media/notes.txt").asString()).isEqualTo("a file");
  }

  @Test
  @Order(1)
  void aFolder_becomesASite_andASecondTimeChangesNothing() {
    assertThat(apply(folder)).contains("add addon filed", "add page filed/club:door");

    assertIsServed();
    assertThat(Stack.api().get(OPTIONS).jsonPath().getInt("values.size")).isEqualTo(3);
    assertThat(apply(folder)).isEqualTo("No changes.\n");
  }

  @Test
  @Order(2)
  void badFiles_areNamedWithTheirLines_andTheGoodOnesWait() throws IOException {
    write(APP + "zones/club/new.md", "Fine.");
    write(APP + "zones/club/odd.md", "---\ntitle: Odd\nlayout: none\n---\n");
    write(APP + "wrong.yaml", "title: Filed\noptions:\n  filed:\n    size: 11\n");
    write("themes/filed/layouts/broken.html", "<html>\n{#if has.left}");

    Stack.Result result = Stack.run("site", "apply", folder.toString());

    for (String file :
        List.of(
            APP + "zones/club/odd.md", APP + "wrong.yaml", "themes/filed/layouts/broken.html")) {
      Files.delete(folder.resolve(file));
    }
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .contains(
            "odd.md: line 3: layout", "wrong.yaml: line 4: values.size", "broken.html: line ");
    assertThat(SITE.guest().get("/club/new").statusCode()).isEqualTo(404);
  }

  @Test
  @Order(3)
  void aDryRun_showsTheDifferenceButNoSecret_andOnlyPruningRemoves() throws IOException {
    SITE.page("club", "stray", Map.of("body", "stray"));
    write(APP + "options.yaml", "options:\n  filed:\n    size: 4\n    key: abracadabra\n");

    assertThat(apply(folder, "--dry-run"))
        .contains("add page filed/club:new", "+Fine.", "-size: 3", "+size: 4", "+key: ")
        .doesNotContain("abracadabra", "sesame", "stray");
    assertThat(SITE.guest().get("/club/new").statusCode()).isEqualTo(404);

    assertThat(apply(folder, "--prune")).contains("remove page filed/club:stray");
    assertThat(SITE.body("/club/new")).contains("Fine.");
    assertThat(SITE.guest().get("/club/stray").statusCode()).isEqualTo(404);
  }

  @Test
  @Order(4)
  @Tag("long")
  void anExport_makesTheSiteAgain_withAnEditorsScriptStillLeftOut(
      @TempDir Path export, @TempDir Path aside) throws IOException {
    Stack.api("editor")
        .body(Map.of("title", "Theirs", "format", "html", "body", "theirs<script>go()</script>"))
        .put("/apps/filed/zones/club/pages/theirs")
        .then()
        .statusCode(201);
    Stack.inlay("site", "export", export.toString());
    assertThat(export.resolve("addons.yaml")).content().contains("bundle: bundles/filed.zip");
    assertThat(export.resolve(APP + "options.yaml"))
        .content()
        .contains("fromEnvironment: FILED_FILED_KEY")
        .doesNotContain("abracadabra");
    // Other tests' addons may be listed, though their servers are gone.
    Files.writeString(
        export.resolve("addons.yaml"), "addons:\n  filed: { bundle: bundles/filed.zip }\n");
    // Their apps are there by the dozen, and comparing each takes some twenty calls.
    try (Stream<Path> apps = Files.list(export.resolve("apps"))) {
      for (Path app : apps.toList()) {
        if (!app.endsWith("filed") && !app.endsWith("main")) {
          Files.move(app, aside.resolve(app.getFileName()));
        }
      }
    }
    assertThat(apply(export, "--prune", "--dry-run").lines())
        .noneMatch(line -> line.matches("\\w+ .*(filed|main).*"));

    remove();
    Files.writeString(
        export.resolve(APP + "environment.yaml"), "options:\n  filed: { key: other }\n");
    apply(export);

    assertIsServed();
    assertThat(SITE.body("/club/theirs")).contains("theirs").doesNotContain("go()");
    assertThat(Stack.api().get(OPTIONS).jsonPath().getInt("values.size")).isEqualTo(4);
  }
}
