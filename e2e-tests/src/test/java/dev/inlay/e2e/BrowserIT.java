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
import java.util.Map;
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
    com.microsoft.playwright.assertions.PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aVisitor_signsIn_votesWithADoubleClick_andSignsOut() {
    Page tab = browser.tab();
    List<String> troubles = new ArrayList<>();
    tab.onConsoleMessage(message -> troubles.add(message.text()));
    tab.navigate(Stack.url() + "/site/polls/view/2");

    tab.getByText("Sign in to vote").click();
    signIn(tab, "editor");
    assertThat(tab).hasURL(Stack.url() + "/site/polls/view/2");
    assertThat(tab.locator(".account")).containsText("Demo Editor");
    tab.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/signed-in.png")));

    tab.locator("main input[type=radio]").first().check();
    // Two submissions a moment apart: the browser abandons the first for the second.
    tab.evaluate(
        "() => { const form = document.querySelector('main form'); form.submit(); setTimeout(() => form.submit(), 5); }");

    assertThat(tab).hasURL(Stack.url() + "/vote/2");
    assertThat(tab.locator(".flash")).hasText("Thank you. Your vote is counted.");
    assertThat(tab.locator("main")).containsText("1 vote");
    tab.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/voted.png")));
    Assertions.assertThat(new AxeBuilder(tab).analyze().getViolations()).isEmpty();
    tab.setViewportSize(360, 800);
    tab.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/voted-narrow.png")));
    Assertions.assertThat((Integer) tab.evaluate("document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(360);
    tab.reload();
    assertThat(tab.locator(".flash")).hasCount(0);

    tab.getByText("Sign out").click();
    tab.locator("a.account").click();
    assertThat(tab.locator("#password")).isVisible();
    Assertions.assertThat(troubles).isEmpty();
  }

  @Test
  void aStrictCookie_onAnotherHostAndBasePath_survivesTheWayBackFromKeycloak() {
    Site site =
        Site.create("strict", Map.of("basePath", "/in", "session", Map.of("sameSite", "strict")));
    String url =
        site.url()
            + "/in"
            + site.page("site", "club", Map.of("body", "the club", "access", "member"));
    Page tab = browser.tab();
    tab.navigate(url);
    signIn(tab, "member");
    assertThat(tab).hasURL(url);
    assertThat(tab.locator("main")).containsText("the club");
  }

  private static void signIn(Page tab, String user) {
    tab.fill("#username", user);
    tab.fill("#password", Stack.password(user));
    tab.click("#kc-login");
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
            "/site/guide/comcode",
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
