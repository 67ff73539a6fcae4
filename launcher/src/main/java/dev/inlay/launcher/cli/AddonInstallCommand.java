package dev.inlay.launcher.cli;

import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "install", description = "Installs or upgrades an addon.")
final class AddonInstallCommand extends ApiCommand {
  @Parameters(paramLabel = "URL", description = "The manifest's address, as Inlay reaches it.")
  String url = "";

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    URI manifest = Urls.manifest(url);
    out.println(api(stack).install(manifest));
  }
}
