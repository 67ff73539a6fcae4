package dev.inlay.launcher.cli;

import dev.inlay.launcher.stack.Progress;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restart", description = "Restarts one process, or starts one that has died.")
final class RestartCommand extends StackCommand {
  @Parameters(paramLabel = "NAME", description = "A name that 'status' shows.")
  String name = "";

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    stack.restart(name, new Progress(out));
  }
}
