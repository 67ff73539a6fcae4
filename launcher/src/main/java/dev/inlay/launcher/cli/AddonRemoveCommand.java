package dev.inlay.launcher.cli;

import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "remove", description = "Removes an addon.")
final class AddonRemoveCommand extends ApiCommand {
  @Parameters(paramLabel = "NAME", description = AddonName.DESCRIPTION)
  String name = "";

  @Option(names = "--purge", description = "Deletes its data too.")
  boolean purge;

  @Option(names = "--force", description = "Removes it even if its callback fails.")
  boolean force;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    String addon = AddonName.checked(name);
    api(stack).remove(addon, purge, force);
    out.println(name + ": removed");
  }
}
