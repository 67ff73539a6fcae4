package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import dev.inlay.e2e.harness.Chromium;
import dev.inlay.e2e.harness.Node;
import dev.inlay.e2e.harness.Shell;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A podlet made with {@code @podium/podlet}, unchanged. */
class PodletsIT {
  private static final Path FOLDER = Path.of("target/podlet");

  @AfterEach
  void remove() {
    Stack.api().delete("/addons/weathernow");
    Stack.api().delete("/apps/podium");
  }

  @Test
  void aPodlet_isABlock_withItsContextAssetsProxyAndFallback_andItsNewVersionIsNoticed()
      throws Exception {
    Node.require();
    Files.createDirectories(FOLDER);
    for (String file : List.of("package.json", "server.js")) {
      Files.copy(
          Path.of("podlet", file), FOLDER.resolve(file), StandardCopyOption.REPLACE_EXISTING);
    }
    new Shell(
            FOLDER,
            Map.of(),
            "npm",
            "install",
            "--no-audit",
            "--no-fund",
            "--ignore-scripts",
            "--prefer-offline")
        .finish(0);
    Site site = Site.create("podium", Map.of("languages", List.of("en", "nl")));
    String page = site.page("p", "<inlay-block name=\"weatherNow\"></inlay-block>");
    int port = Shell.freePort();

    try (Shell podlet = start(port, "a1b2c3")) {
      podlet.awaitOutput("listening");
      Stack.api()
          .body(Map.of("url", "http://127.0.0.1:" + port + "/weather/manifest.json"))
          .post("/addons")
          .then()
          .statusCode(201);

      await()
          .untilAsserted(
              () ->
                  assertThat(Site.bodyOf(site.guest().header("Accept-Language", "nl").get(page)))
                      .contains("a1b2c3 nl desktop http://podium.localhost"));
      assertThat(site.guest().get(page).asString())
          .containsOnlyOnce("style.css")
          .containsOnlyOnce("main.js")
          .doesNotContain(":" + port);
      assertThat(
              site.as("member")
                  .contentType("text/plain")
                  .body("rain")
                  .post("/podium-resource/weatherNow/api/bergen")
                  .asString())
          .contains("POST bergen rain");
      assertThat(
              site.guest()
                  .contentType("text/plain")
                  .body("sun")
                  .post("/podium-resource/weatherNow/api/bergen")
                  .asString())
          .as("a podlet's own script has no CSRF token")
          .contains("POST bergen sun");
      try (Chromium browser = new Chromium()) {
        Page tab = browser.tab();
        tab.navigate(site.url() + page);
        tab.getByText("GET oslo C").waitFor();
        assertThat(tab.evaluate("getComputedStyle(document.querySelector('#weather')).color"))
            .isEqualTo("rgb(1, 2, 3)");
      }
    }
    assertThat(site.body(page)).contains("No weather from a1b2c3");

    try (Shell podlet = start(port, "2.0.0")) {
      podlet.awaitOutput("listening");
      await()
          .untilAsserted(
              () -> {
                assertThat(site.body(page)).contains("2.0.0 en");
                assertThat(Stack.api().get("/addons/weathernow").jsonPath().getString("version"))
                    .isEqualTo("2.0.0");
              });
    }
    assertThat(site.body(page)).contains("No weather from 2.0.0");
  }

  private static Shell start(int port, String version) throws IOException {
    return new Shell(
        FOLDER, Map.of("PORT", String.valueOf(port), "VERSION", version), "node", "server.js");
  }
}
