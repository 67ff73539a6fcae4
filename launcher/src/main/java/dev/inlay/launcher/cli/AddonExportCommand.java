package dev.inlay.launcher.cli;

import dev.inlay.launcher.stack.Stack;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Saves an installed bundle as a zip.")
final class AddonExportCommand extends ApiCommand {
  @Parameters(index = "0", paramLabel = "NAME", description = AddonName.DESCRIPTION)
  String name = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "A file that is not there yet (default: NAME.zip).")
  @Nullable Path file;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    String target = "/addons/" + AddonName.checked(name) + "/bundle";
    Path zip = file == null ? Path.of(name + ".zip") : file;
    if (Files.exists(zip) || !Files.isDirectory(zip.toAbsolutePath().resolveSibling("."))) {
      throw new LaunchException(
          "FILE is '" + zip + "', expected a new file in a folder that exists.");
    }
    Files.write(
        zip,
        api(stack).exchange(name, "GET", target).require(name).bytes(),
        StandardOpenOption.CREATE_NEW);
    out.println(name + ": saved as " + zip);
  }
}
