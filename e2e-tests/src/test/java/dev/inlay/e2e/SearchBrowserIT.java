package dev.inlay.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.inlay.e2e.harness.Chromium;
import dev.inlay.e2e.harness.SearchSource;
import dev.inlay.e2e.harness.Searches;
import dev.inlay.e2e.harness.Stack;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The search box and the results page of the demo site, by keyboard. */
class SearchBrowserIT {
  private static Chromium browser;
  private static SearchSource notes;

  @BeforeAll
  static void launch() {
    browser = new Chromium();
    com.microsoft.playwright.assertions.PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    notes = new SearchSource("logbook");
    notes.send(
        IntStream.rangeClosed(1, 12)
            .mapToObj(
                day ->
                    notes.note(
                        day,
                        "Lighthouse log, day " + day,
                        Map.of(
                            "body",
                            "The lighthouse was lit at dusk. Two ships passed, and the wind rose towards morning.",
                            "author",
                            day % 3 == 0 ? "Night watch" : "Day watch",
                            "date",
                            "%d-03-%02d".formatted(2024 + day % 2, day))))
            .toList());
    Searches.awaitTitles(Stack::guest, "q=lighthouse+12", "Lighthouse log, day 12");
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
      notes.close();
    }
  }

  @Test
  void aSuggestionIsPickedWithTheArrowKeys() {
    Page tab = browser.tab();
    tab.navigate(Stack.url() + "/");
    tab.locator("header [role=combobox]").pressSequentially("12 light");
    assertThat(tab.locator("[role=option]")).hasText(new String[] {"Lighthouse log, day 12"});

    tab.keyboard().press("ArrowDown");
    screenshot(tab, "suggestions");
    tab.keyboard().press("Enter");

    assertThat(tab).hasURL(Stack.url() + "/site/logbook/view/12");
  }

  @Test
  void resultsAreCorrectedPagedAndNarrowed_andAreAccessible() {
    Page tab = browser.tab(new Browser.NewContextOptions().setBypassCSP(true));
    tab.navigate(Stack.url() + "/");
    tab.locator("header input[name=q]").fill("lihgthouse");
    tab.keyboard().press("Enter");
    assertThat(tab.locator(".search-correction")).containsText("“lighthouse”");
    assertThat(tab.locator("#search-total")).hasText("12 results");
    assertThat(tab).hasTitle(Pattern.compile("^Search: lihgthouse"));
    check(tab, "results");

    tab.locator("a[rel=next]").press("Enter");
    assertThat(tab.locator(".search-hits li")).hasCount(2);
    tab.locator(".search-facets a:has-text('Night watch')").press("Enter");
    assertThat(tab.locator("#search-total")).hasText("4 results");
    tab.locator("select[name=sort]").selectOption("date");
    tab.locator("input[name=from]").fill("2025-01-01");
    tab.locator("input[name=author]").press("Enter");
    assertThat(tab.locator(".search-hits h3"))
        .hasText(new String[] {"Lighthouse log, day 9", "Lighthouse log, day 3"});

    tab.setViewportSize(360, 800);
    tab.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    check(tab, "advanced");
    Assertions.assertThat((Integer) tab.evaluate("document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(360);
  }

  private static void check(Page tab, String name) {
    screenshot(tab, name);
    Assertions.assertThat(
            new AxeBuilder(tab)
                .analyze().getViolations().stream()
                    .map(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml()))
        .isEmpty();
  }

  private static void screenshot(Page tab, String name) {
    tab.screenshot(
        new Page.ScreenshotOptions()
            .setFullPage(true)
            .setPath(Path.of("target/screenshots/search-" + name + ".png")));
  }
}
