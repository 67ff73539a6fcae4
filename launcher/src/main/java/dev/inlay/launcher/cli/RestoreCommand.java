package dev.inlay.launcher.cli;

import dev.inlay.launcher.stack.Backups;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fills a data folder from a backup.")
final class RestoreCommand extends StackCommand {
  @Parameters(paramLabel = "FILE", description = "What 'backup' wrote.")
  Path file = Path.of("");

  @Option(
      names = "--replace",
      description = "Sets aside the data that is there. A stack that runs is stopped and started.")
  boolean replace;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    new Backups(stack, out).restore(file, replace);
  }
}
