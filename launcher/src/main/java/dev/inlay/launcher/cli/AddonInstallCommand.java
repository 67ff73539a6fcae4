package dev.inlay.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "install", description = "Installs or upgrades an addon.")
final class AddonInstallCommand extends ApiCommand {
  @Parameters(paramLabel = "URL|DIR|ZIP", description = AddonSource.DESCRIPTION)
  String source = "";

  @Option(
      names = "--dry-run",
      description = "Prints what would change, as JSON, and changes nothing.")
  boolean dryRun;

  @Option(names = "--confirm", description = "Accepts a migration that loses data.")
  boolean confirm;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    AddonSource addon = AddonSource.of(source);
    Api api = api(stack);
    String target = "/addons?dryRun=" + dryRun + "&confirm=" + confirm;
    JsonNode answer = api.json(source, addon.send(api, "POST", target, Json.tree(Map.of())));
    out.println(dryRun ? answer.toPrettyString() : Api.outcome(answer));
  }
}
