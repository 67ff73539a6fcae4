package dev.inlay.launcher.cli;

import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point. The {@code inlay} script passes the installation as {@code inlay.home}. */
@Command(
    name = "inlay",
    description = "Runs Inlay on this machine, and works with addons.",
    subcommands = {
      UpCommand.class,
      DownCommand.class,
      StatusCommand.class,
      LogsCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      RestartCommand.class,
      TokenCommand.class,
      SiteCommand.class,
      AddonCommand.class,
      CacheCommand.class,
      SearchCommand.class,
      ExplainCommand.class,
      TrustStoreCommand.class
    })
public final class Inlay {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Inlay() {}

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Inlay())
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command));
  }

  private static int report(Exception failure, CommandLine command) throws Exception {
    String message;
    if (failure instanceof LaunchException) {
      message = failure.getMessage();
    } else if (failure instanceof AccessDeniedException denied) {
      message = "No permission for " + denied.getFile() + ". Does it belong to another user?";
    } else if (failure instanceof IOException) {
      message = failure.getClass().getSimpleName() + ": " + failure.getMessage();
    } else {
      throw failure;
    }
    command.getErr().println("inlay: " + message);
    return 1;
  }
}
