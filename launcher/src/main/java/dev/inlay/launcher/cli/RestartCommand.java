package dev.inlay.launcher.cli;

import static java.util.Objects.requireNonNull;

import dev.inlay.launcher.stack.Progress;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restart", description = "Restarts processes, or starts those that have died.")
final class RestartCommand extends StackCommand {
  @Parameters(paramLabel = "NAME", description = "Names that 'status' shows.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--rolling",
      description = "Restarts one replica at a time, of the services named or else of all.")
  boolean rolling;

  @Spec @Nullable CommandSpec spec;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    if (rolling) {
      stack.roll(names, new Progress(out));
    } else if (names.isEmpty()) {
      throw new ParameterException(
          requireNonNull(spec).commandLine(), "Give a NAME, or --rolling.");
    } else {
      stack.restart(names, new Progress(out));
    }
  }
}
