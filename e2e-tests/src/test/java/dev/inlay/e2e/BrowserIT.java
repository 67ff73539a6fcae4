package dev.inlay.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.WaitUntilState;
import dev.inlay.e2e.harness.Chromium;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.vertx.core.http.HttpServerRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The demo site and deferred blocks, in a real browser. */
class BrowserIT {
  private static Chromium browser;

  @BeforeAll
  static void launch() {
    browser = new Chromium();
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aVisitor_votesFromTheFrontPage() {
    Page tab = browser.tab();
    List<String> troubles = new ArrayList<>();
    tab.onConsoleMessage(message -> troubles.add(message.text()));
    tab.navigate(Stack.url() + "/");

    tab.locator("main input[type=radio]").first().check();
    tab.locator("main form button").click();

    assertThat(tab).hasURL(Pattern.compile("/vote/\\d+"));
    assertThat(tab.locator("main")).containsText(Pattern.compile("[1-9]\\d* vote"));
    Assertions.assertThat(troubles).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"LIGHT, 1280", "DARK, 360"})
  void theDemoSite_isAccessible_andFitsItsScreen(ColorScheme scheme, int width) {
    Page tab =
        browser.tab(
            new Browser.NewContextOptions()
                .setColorScheme(scheme)
                .setViewportSize(width, 800)
                .setBypassCSP(true));
    for (String path :
        List.of(
            "/",
            "/site/about",
            "/site/guide/pages",
            "/site/polls",
            "/site/polls/view/1",
            "/nope")) {
      tab.navigate(Stack.url() + path);
      tab.screenshot(
          new Page.ScreenshotOptions()
              .setFullPage(true)
              .setPath(Path.of("target/screenshots", scheme + path.replace('/', '-') + ".png")));
      Assertions.assertThat(
              new AxeBuilder(tab)
                  .analyze().getViolations().stream()
                      .map(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml()))
          .as(path)
          .isEmpty();
      Assertions.assertThat((Integer) tab.evaluate("document.documentElement.scrollWidth"))
          .as(path)
          .isLessThanOrEqualTo(width);
    }
  }

  @Test
  void aDeferredBlock_isMovedIntoPlace_andIsReadableWithoutScript() {
    Site site = Site.create("browser");
    try (TestAddon addon =
        new TestAddon("late").install("blocks: { late: { path: /late, timeoutMs: 60000 } }")) {
      String url =
          site.url()
              + site.page(
                  "late",
                  "<div id=spot>" + Site.block("late", "defer") + "</div><p id=after>after</p>");
      for (boolean script : List.of(true, false)) {
        List<HttpServerRequest> held = addon.hold("/late");
        Page tab = browser.tab(new Browser.NewContextOptions().setJavaScriptEnabled(script));
        tab.navigate(url, new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
        assertThat(tab.locator("#after")).isVisible();

        await().until(() -> held.size() == 1);
        TestAddon.html(held.get(0)).end("<p id=late>late</p>");

        assertThat(tab.locator(script ? "#spot > #late" : "#after ~ * #late")).isVisible();
      }
    }
  }
}
