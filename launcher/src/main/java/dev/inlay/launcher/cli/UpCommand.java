package dev.inlay.launcher.cli;

import dev.inlay.contracts.settings.UnknownSetting;
import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.server.Setup;
import dev.inlay.launcher.stack.Launch;
import dev.inlay.launcher.stack.Stack;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Builds what is stale and starts everything on loopback.")
final class UpCommand extends StackCommand {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The site's port; 0 takes any free one (default: ${DEFAULT-VALUE}).")
  int port = 8080;

  @Option(
      names = "--site",
      paramLabel = "DIR",
      description = "Loads this site folder. Without it, empty data gets the demo site.")
  @Nullable Path site;

  @Option(names = "--detach", description = "Exits once all is ready, and leaves it running.")
  boolean detach;

  @Option(
      names = "--replicas",
      paramLabel = "COUNT",
      description = "How many processes each service and addon has (default: ${DEFAULT-VALUE}).")
  int replicas = 1;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    if (port < 0 || port > 65_535) {
      throw new LaunchException("--port is " + port + ", expected a number from 0 to 65535.");
    }
    if (replicas < 1 || replicas > Setup.MAX_REPLICAS) {
      throw new LaunchException(
          "--replicas is %d, expected a number from 1 to %d."
              .formatted(replicas, Setup.MAX_REPLICAS));
    }
    Map<String, String> settings = Run.settingsIn(System.getenv());
    for (UnknownSetting unknown : UnknownSetting.among(settings.keySet())) {
      if (unknown.misspelt()) {
        throw new LaunchException(unknown.message());
      }
      System.err.println("inlay: " + unknown.message());
    }
    Launch.Shape shape = new Launch.Shape(port, replicas, settings);
    new Launch(stack, shape, site, detach, out).run();
  }
}
