package dev.inlay.launcher.cli;

import dev.inlay.launcher.stack.Backups;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Writes the stack's own tables and files to a zip, while the site runs.")
final class BackupCommand extends StackCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A file that does not exist (default: inlay-TIME.zip).")
  @Nullable Path file;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    String time = Instant.now().toString().replaceAll("[-:]|\\.\\d+", "");
    new Backups(stack, out).write(file == null ? Path.of("inlay-" + time + ".zip") : file);
  }
}
