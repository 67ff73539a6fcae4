package dev.inlay.launcher.cli;

import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "token", description = "Prints a bearer token for a demo account.")
final class TokenCommand extends StackCommand {
  @Option(
      names = "--user",
      paramLabel = "USER",
      description = "admin, editor or member (default: ${DEFAULT-VALUE}).")
  String user = "admin";

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    out.println(stack.token(user));
  }
}
