package dev.inlay.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;

@Command(name = "status", description = "Shows the index, and the documents last set aside.")
final class SearchStatusCommand extends ApiCommand {
  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    Api api = api(stack);
    JsonNode status = api.get("search", "/search/status");
    out.printf(
        "%s: %s, %d documents, %d changes behind.%n",
        status.path("engine").asText(),
        status.path("ready").asBoolean() ? "ready" : "not ready",
        status.path("documents").asLong(),
        status.path("behind").asLong());
    if (status.has("rebuilding")) {
      out.println(SearchReindexCommand.progress(status.get("rebuilding")));
    }
    for (JsonNode refusal : api.get("search", "/search/refused?limit=10").path("items")) {
      String line =
          "%s set aside %s from %s: %s"
              .formatted(
                  refusal.path("time").asText(),
                  refusal.path("document").asText(),
                  refusal.path("source").asText(),
                  refusal.path("reason").asText());
      out.println(line.replaceAll("\\p{Cc}", " "));
    }
  }
}
