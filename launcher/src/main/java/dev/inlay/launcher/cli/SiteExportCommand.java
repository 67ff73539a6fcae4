package dev.inlay.launcher.cli;

import dev.inlay.launcher.server.Service;
import dev.inlay.launcher.site.export.Destination;
import dev.inlay.launcher.site.export.Export;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes the site to a folder that 'site apply' reads.")
final class SiteExportCommand extends ApiCommand {
  @Parameters(paramLabel = "DIR", description = "A folder that is empty, or does not exist yet.")
  Path folder = Path.of("");

  @Option(
      names = "--replace",
      description = "Replaces an earlier export. It keeps each environment.yaml.")
  boolean replace;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    Set<String> shipped =
        Service.with(Service.Trait.ADDON).stream().map(Service::name).collect(Collectors.toSet());
    try (Destination destination = Destination.open(folder.toAbsolutePath().normalize(), replace)) {
      new Export(api(stack), destination, shipped).write();
      out.println("Wrote " + destination.commit() + " files to " + folder + ".");
      destination.warnings().forEach(warning -> System.err.println("inlay: " + warning));
    }
  }
}
