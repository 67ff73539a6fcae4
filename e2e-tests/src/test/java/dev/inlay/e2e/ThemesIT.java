package dev.inlay.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.SecondPair;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Themes and media in a site folder, which the second page service has to itself. */
@Order(Stack.CHANGES_FILES)
class ThemesIT {
  private static final Duration NOTICED = Duration.ofSeconds(30);
  private static SecondPair second;
  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void install() throws IOException {
    second = SecondPair.get();
    site = Site.create("themed");
    addon =
        new TestAddon("themed")
            .install(
                "assets: assets/\nblocks: { themed: { path: /view, timeoutMs: 10000, cache: { ttl: 600 } } }");
    addon.on(
        "/view",
        call ->
            call.response()
                .putHeader("Content-Type", "application/vnd.inlay.view+json")
                .end("{\"template\": \"card\", \"data\": {\"n\": 7}}"));
    addon.html("/templates/card.html", "the addon's {n}").html("/assets", "the addon's");
    write(
        "themes/night/layouts/default.html",
        "\uFEFF<body>café {site.title}: {slot.main}</body>\r\n",
        StandardCharsets.UTF_16LE);
    Map<String, Object> settings = Map.of("hostnames", List.of(site.host()), "theme", "night");
    await()
        .atMost(NOTICED)
        .until(
            () -> second.via(Stack.api()).body(settings).put("/apps/themed").statusCode() == 200);
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  private static void write(String path, String text, Charset charset) throws IOException {
    Path file = SecondPair.SITE.resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text, charset);
  }

  private static void awaitText(String path, String text) {
    await()
        .atMost(NOTICED)
        .untilAsserted(
            () -> assertThat(second.via(site.guest()).get(path).asString()).contains(text));
  }

  @Test
  void aThemesTemplate_overridesTheAddons_onCachedPages_untilItIsBroken() throws IOException {
    String page =
        second.awaitPage(site, site.page("site", "page", Map.of("body", Site.block("themed", ""))));
    awaitText(page, "<body>café themed: the addon's 7</body>");

    write(
        "themes/night/templates/themed/card.html",
        "the theme’s {n}",
        Charset.forName("windows-1252"));
    awaitText(page, "the theme’s 7");
    write("themes/night/templates/themed/card.html", "{#if", UTF_8);
    awaitText(page, "the addon's 7");

    assertThat(addon.calls("/view")).hasSize(1);
  }

  @Test
  void anAppsFile_beatsItsThemes_whichBeatsAnAddons() throws IOException {
    awaitText("/media/themed/a.txt", "the addon's");
    write("themes/night/media/themed/a.txt", "the theme's", UTF_8);
    awaitText("/media/themed/a.txt", "the theme's");
    write("apps/themed/media/themed/a.txt", "the app's", UTF_8);
    awaitText("/media/themed/a.txt", "the app's");
    awaitText("/media/theme.css", "--accent");
  }
}
