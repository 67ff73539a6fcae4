package dev.inlay.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;

/** A member of staff at a browser, who finds things by the words on the screen. */
public record Desk(Page tab, Site site) {
  private static final int WIDE = 1360;
  private static final int NARROW = 360;
  private static final int HEIGHT = 860;

  /** Asks for a path, and signs in on the way. */
  public static Desk signedIn(Chromium browser, Site site, String user, String path) {
    PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    Page tab = browser.tab(new Browser.NewContextOptions().setViewportSize(WIDE, HEIGHT));
    tab.navigate(site.url() + path);
    tab.fill("#username", user);
    tab.fill("#password", Stack.password(user));
    tab.click("#kc-login");
    tab.waitForURL(site.url() + path);
    return new Desk(tab, site);
  }

  /** The same person, in a browser that runs no script. */
  public Desk withoutScript(Chromium browser) {
    return new Desk(
        browser.tab(
            new Browser.NewContextOptions()
                .setJavaScriptEnabled(false)
                .setStorageState(tab.context().storageState())),
        site);
  }

  public Desk open(String path) {
    assertThat(tab.navigate(site.url() + path).status()).as(path).isEqualTo(200);
    return this;
  }

  public Desk follow(String link) {
    named(AriaRole.LINK, link).first().click();
    tab.waitForLoadState();
    return this;
  }

  public Desk press(String button) {
    named(AriaRole.BUTTON, button).last().click();
    tab.waitForLoadState();
    return this;
  }

  /** Presses a link or a button in the row of a table that has some text. */
  public Desk inRow(String row, String control) {
    tab.locator("tr", new Page.LocatorOptions().setHasText(row))
        .first()
        .getByText(control, new Locator.GetByTextOptions().setExact(true))
        .click();
    tab.waitForLoadState();
    return this;
  }

  public Desk unfold(String summary) {
    tab.locator("summary", new Page.LocatorOptions().setHasText(summary)).first().click();
    return this;
  }

  public Desk type(String label, String text) {
    field(label).fill(text);
    return this;
  }

  /** Takes an option's value or its label. */
  public Desk choose(String label, String option) {
    field(label).selectOption(option);
    return this;
  }

  public Locator field(String label) {
    return tab.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
        .and(tab.locator("input, select, textarea"))
        .filter(new Locator.FilterOptions().setVisible(true))
        .first();
  }

  public Desk sees(String text) {
    return sees("main", text);
  }

  public Desk sees(String selector, String text) {
    PlaywrightAssertions.assertThat(tab.locator(selector).first()).containsText(text);
    return this;
  }

  /** For what arrives a moment after its cause: reloads until it is there. */
  public Desk seesSoon(String selector, String text) {
    Awaitility.await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .atMost(Duration.ofSeconds(30))
        .until(
            () -> {
              boolean there =
                  tab.locator(selector, new Page.LocatorOptions().setHasText(text)).count() > 0;
              if (!there) {
                tab.reload();
              }
              return there;
            });
    return this;
  }

  /**
   * Requires that it fits wide and narrow, with nothing for axe-core to find, and takes pictures.
   */
  public Desk inspect(String picture) {
    look(picture, true);
    tab.setViewportSize(NARROW, HEIGHT);
    tab.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    look(picture + "-narrow", false);
    tab.setViewportSize(WIDE, HEIGHT);
    tab.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    return this;
  }

  private void look(String picture, boolean allRules) {
    if (System.getenv("INLAY_SCREENSHOTS") != null) {
      tab.screenshot(
          new Page.ScreenshotOptions()
              .setFullPage(true)
              .setStyle(".adm-bar { position: static !important }")
              .setPath(Path.of("target/screenshots/" + picture + ".png")));
    }
    // A preview's frame runs no script, so axe-core can't run in it.
    AxeBuilder axe = new AxeBuilder(tab).exclude(".adm-preview").setLegacyMode(true);
    assertThat(
            (allRules
                    ? axe
                    : axe.withRules(List.of("color-contrast", "scrollable-region-focusable")))
                .analyze()
                .getViolations())
        .map(rule -> rule.getId() + " at " + rule.getNodes().get(0).getHtml())
        .as(picture)
        .isEmpty();
    assertThat((Integer) tab.evaluate("document.documentElement.scrollWidth"))
        .as(picture)
        .isLessThanOrEqualTo(tab.viewportSize().width);
  }

  private Locator named(AriaRole role, String name) {
    return tab.locator("main")
        .getByRole(role, new Locator.GetByRoleOptions().setName(name).setExact(true));
  }
}
