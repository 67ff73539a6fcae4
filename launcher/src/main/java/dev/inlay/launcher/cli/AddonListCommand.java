package dev.inlay.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Lists the installed addons.")
final class AddonListCommand extends ApiCommand {
  private static final String ROW = "%-23s %-12s %s%n";

  @Option(names = "--json", description = "Prints a JSON array, with the manifests.")
  boolean json;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    List<JsonNode> addons = api(stack).addons();
    if (json) {
      out.println(Json.write(addons));
      return;
    }
    out.printf(ROW, "NAME", "VERSION", "MANIFEST");
    for (JsonNode addon : addons) {
      out.printf(
          ROW,
          addon.path("name").asText(),
          addon.path("version").asText(),
          addon.path("bundle").asBoolean() ? "(a bundle)" : addon.path("url").asText());
    }
  }
}
