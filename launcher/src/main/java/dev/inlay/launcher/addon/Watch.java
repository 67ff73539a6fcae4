package dev.inlay.launcher.addon;

import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Installs an addon each time that its manifest differs from the one last seen. */
public final class Watch {
  /** A refusal may pass without an edit, as when Inlay was away or a required addon was missing. */
  static final int POLLS_BETWEEN_RETRIES = 10;

  /** A call that fails with a {@link LaunchException} or an {@link IOException}. */
  public interface Step {
    String run() throws IOException, InterruptedException;
  }

  private final Step readManifest;
  private final Step install;
  private final Consumer<String> out;
  private @Nullable String seen;
  private @Nullable String said;
  private int pollsUntilRetry;

  public Watch(Step readManifest, Step install, Consumer<String> out) {
    this.readManifest = readManifest;
    this.install = install;
    this.out = out;
  }

  /** Looks once. A trouble that lasts is printed once. */
  public void poll() throws InterruptedException {
    String manifest;
    try {
      manifest = readManifest.run();
    } catch (LaunchException | IOException away) {
      seen = null;
      say(away.getMessage() + " Waiting for it.");
      return;
    }
    if (!manifest.equals(seen)) {
      seen = manifest;
      said = null;
      tryInstall();
    } else if (pollsUntilRetry > 0 && --pollsUntilRetry == 0) {
      tryInstall();
    }
  }

  private void tryInstall() throws InterruptedException {
    try {
      say(install.run());
      pollsUntilRetry = 0;
    } catch (LaunchException | IOException refused) {
      say("Not installed. " + refused.getMessage());
      pollsUntilRetry = POLLS_BETWEEN_RETRIES;
    }
  }

  private void say(String line) {
    if (!line.equals(said)) {
      said = line;
      out.accept(line);
    }
  }
}
