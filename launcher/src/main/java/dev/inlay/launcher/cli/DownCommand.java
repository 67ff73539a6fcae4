package dev.inlay.launcher.cli;

import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;

@Command(name = "down", description = "Stops every process. The data stays.")
final class DownCommand extends StackCommand {
  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    out.println(
        stack.down()
            ? "Inlay has stopped."
            : "Inlay is not running in " + stack.data().root() + ".");
  }
}
