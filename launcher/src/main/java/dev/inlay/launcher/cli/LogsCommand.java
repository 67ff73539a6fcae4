package dev.inlay.launcher.cli;

import dev.inlay.launcher.process.Log;
import dev.inlay.launcher.server.Server;
import dev.inlay.launcher.server.Setup;
import dev.inlay.launcher.stack.Stack;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "logs", description = "Prints the end of one process's log, or of every log.")
final class LogsCommand extends StackCommand {
  private static final Duration POLL = Duration.ofMillis(250);

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A name that 'status' shows.")
  @Nullable String name;

  @Option(
      names = {"-n", "--lines"},
      paramLabel = "COUNT",
      description = "How many lines of each log (default: ${DEFAULT-VALUE}).")
  int lines = 200;

  @Option(
      names = {"-f", "--follow"},
      description = "Keeps printing new lines until Ctrl-C.")
  boolean follow;

  private final Map<String, Long> positions = new HashMap<>();

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    if (lines < 0) {
      throw new LaunchException("--lines is " + lines + ", expected 0 or more.");
    }
    Setup setup = stack.setup();
    List<Server> servers = name == null ? setup.servers() : List.of(stack.server(name));
    for (Server server : servers) {
      printNew(server.name(), setup.log(server.name()), lines, out);
    }
    while (follow && !out.checkError()) {
      Thread.sleep(POLL.toMillis());
      for (Server server : servers) {
        printNew(server.name(), setup.log(server.name()), Integer.MAX_VALUE, out);
      }
    }
  }

  private void printNew(String process, Log log, int most, PrintStream out) throws IOException {
    long end = log.size();
    long printed = positions.getOrDefault(process, 0L);
    positions.put(process, end);
    // A log that has shrunk was rotated.
    String text = log.read(printed > end ? 0 : printed, end);
    String prefix = name == null ? "%-22s | ".formatted(process) : "";
    Log.lastLines(text, most).forEach(line -> out.println(prefix + line));
  }
}
