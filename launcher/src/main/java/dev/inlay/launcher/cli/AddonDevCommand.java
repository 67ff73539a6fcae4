package dev.inlay.launcher.cli;

import dev.inlay.launcher.addon.ManifestFile;
import dev.inlay.launcher.addon.Watch;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "dev", description = "Installs an addon whenever its manifest changes.")
final class AddonDevCommand extends ApiCommand {
  private static final Duration POLL = Duration.ofMillis(500);

  @Parameters(paramLabel = "URL", description = "The manifest's address, here and for Inlay.")
  String url = "";

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    URI manifest = Urls.manifest(url);
    // A wrong server or token ends the command now. Later troubles are waited out.
    api(stack).get("the list of addons", "/addons?limit=1");
    out.println("Watching " + manifest + ". Stop with Ctrl-C; the addon stays installed.");
    Watch watch =
        new Watch(
            () -> ManifestFile.fetch(manifest).text(),
            () -> api(stack).install(manifest),
            out::println);
    while (!out.checkError()) {
      watch.poll();
      Thread.sleep(POLL.toMillis());
    }
  }
}
