package dev.inlay.launcher.cli;

import dev.inlay.contracts.manifest.Names;
import dev.inlay.launcher.stack.Stack;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "remove", description = "Removes an addon.")
final class AddonRemoveCommand extends ApiCommand {
  @Parameters(paramLabel = "NAME", description = "A name that 'addon list' shows.")
  String name = "";

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    if (!Names.SLUG.matcher(name).matches()) {
      throw new LaunchException("NAME is '" + name + "', expected " + Names.SLUG_EXPECTED + ".");
    }
    api(stack).remove(name);
    out.println(name + ": removed");
  }
}
