package dev.inlay.launcher.cli;

import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.stack.Stack;
import dev.inlay.launcher.stack.Status;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "status", description = "Shows each process and whether it is ready.")
final class StatusCommand extends StackCommand {
  private static final String ROW = "%-23s %8s %6s  %s%n";

  @Option(names = "--json", description = "Prints JSON.")
  boolean json;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    Status status = stack.status();
    if (json) {
      out.println(Json.write(status));
      return;
    }
    if (!status.anyRuns()) {
      out.println("Inlay is not running in " + stack.data().root() + ".");
      return;
    }
    out.println("Inlay is at " + status.url() + "\n");
    out.printf(ROW, "NAME", "PID", "PORT", "STATE");
    for (Status.Entry entry : status.processes()) {
      String state = entry.ready() ? "ready" : "not ready";
      if (entry.pid() == null) {
        state = "not running; try '" + stack.data().command("restart " + entry.name()) + "'";
      }
      out.printf(ROW, entry.name(), Objects.toString(entry.pid(), "-"), entry.port(), state);
    }
  }
}
