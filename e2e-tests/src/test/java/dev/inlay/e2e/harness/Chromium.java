package dev.inlay.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** A real browser: the one that {@code INLAY_CHROMIUM} names, else the first on the PATH. */
public final class Chromium implements AutoCloseable {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome");

  private final Playwright playwright;
  private final Browser browser;

  /** Without a browser the calling test is skipped, except in CI, where it fails. */
  public Chromium() {
    Optional<Path> executable = find();
    if (executable.isEmpty()) {
      String missing = "No Chromium is on the PATH or in INLAY_CHROMIUM";
      assertThat(System.getenv("CI")).as(missing + ", and CI must have one").isNull();
      System.out.println(missing + ", so the browser tests are skipped.");
      Assumptions.abort(missing);
    }
    playwright = Playwright.create();
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(executable.orElseThrow())
                    .setArgs(List.of("--disable-gpu", "--disable-quic")));
  }

  private static Optional<Path> find() {
    String chosen = System.getenv("INLAY_CHROMIUM");
    if (chosen != null && !chosen.isBlank()) {
      return Optional.of(Path.of(chosen));
    }
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** A tab with no cookies. */
  public Page tab(Browser.NewContextOptions options) {
    return browser.newContext(options).newPage();
  }

  public Page tab() {
    return tab(new Browser.NewContextOptions());
  }

  @Override
  public void close() {
    playwright.close();
  }
}
