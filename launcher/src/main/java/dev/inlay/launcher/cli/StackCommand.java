package dev.inlay.launcher.cli;

import dev.inlay.launcher.data.DataFolder;
import dev.inlay.launcher.server.Installation;
import dev.inlay.launcher.stack.Stack;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** A command on the stack of one data folder. */
abstract class StackCommand implements Callable<Integer> {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The stack's data folder (default: ${DEFAULT-VALUE}).")
  Path data = Path.of(".inlay");

  abstract void run(Stack stack, PrintStream out) throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    if (data.toString().isEmpty() || (Files.exists(data) && !Files.isDirectory(data))) {
      throw new LaunchException("--data is '" + data + "', expected a folder.");
    }
    Path home = Path.of(System.getProperty("inlay.home", "")).toAbsolutePath();
    run(new Stack(new Installation(home), new DataFolder(data)), System.out);
    return 0;
  }
}
