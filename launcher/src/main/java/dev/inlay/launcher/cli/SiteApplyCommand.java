package dev.inlay.launcher.cli;

import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.site.apply.Change;
import dev.inlay.launcher.site.apply.Plan;
import dev.inlay.launcher.site.files.Site;
import dev.inlay.launcher.site.files.SiteReader;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "apply", description = "Makes the site what a folder's files say.")
final class SiteApplyCommand extends ApiCommand {
  @Parameters(paramLabel = "DIR", description = "The site folder.")
  Path folder = Path.of("");

  @Option(names = "--dry-run", description = "Shows the difference, and changes nothing.")
  boolean dryRun;

  @Option(
      names = "--prune",
      description = "Also removes, from the folder's apps and themes, what the folder lacks.")
  boolean prune;

  @Option(names = "--confirm", description = "Allows a change of schema that loses data.")
  boolean confirm;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    Site site = SiteReader.read(folder.toAbsolutePath().normalize());
    site.warnings().forEach(warning -> System.err.println("inlay: " + warning));
    Api api = api(stack);
    Plan plan =
        Plan.of(
            site,
            api,
            new Plan.Mode(
                prune, confirm, server == null && serves(stack, folder), System.getenv()));
    if (dryRun) {
      for (Change change : plan.changes()) {
        out.println(printable(change.summary()));
        change.difference().forEach(line -> out.println("    " + printable(line)));
      }
    } else {
      plan.apply(api, change -> out.println(printable(change.summary())));
    }
    int count = plan.changes().size();
    out.println(
        count == 0
            ? "No changes."
            : count
                + (count == 1 ? " change" : " changes")
                + (dryRun ? " would be made." : " made."));
  }

  /** Whether this is the folder that the local stack serves media and themes from. */
  static boolean serves(Stack stack, Path folder) throws IOException {
    Path served =
        Run.read(stack.data())
            .map(run -> Path.of(run.siteFolder()))
            .filter(Files::exists)
            .orElse(null);
    return served != null && Files.isSameFile(served, folder);
  }

  /** Editors' text must not steer a terminal. */
  private static String printable(String line) {
    return line.replaceAll("[\\p{Cc}&&[^\\t]]", "\uFFFD");
  }
}
