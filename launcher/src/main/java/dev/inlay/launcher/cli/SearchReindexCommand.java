package dev.inlay.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.stack.Stack;
import dev.inlay.launcher.support.Deadline;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import picocli.CommandLine.Command;

@Command(
    name = "reindex",
    description =
        "Has every document sent again, and builds a new index while the old one answers.")
final class SearchReindexCommand extends ApiCommand {
  private static final Duration STALL = Duration.ofMinutes(2);
  private static final long POLL_MS = 500;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    Api api = api(stack);
    long wanted =
        api.exchange("search", "POST", "/search/reindex")
            .require("search")
            .json()
            .path("build")
            .asLong();
    out.println(
        "Asked for every document again. The old index answers until the new one is whole.");
    String shown = "";
    Deadline stall = Deadline.after(STALL);
    while (stall.pause()) {
      JsonNode status = api.get("search", "/search/status");
      if (status.has("rebuilding")) {
        String progress = progress(status.get("rebuilding"));
        if (!progress.equals(shown)) {
          out.println(progress);
          shown = progress;
          stall = Deadline.after(STALL);
          // A long rebuild outlives a token.
          api = api(stack);
        }
      } else if (status.path("build").asLong() >= wanted && status.path("ready").asBoolean()) {
        out.println("Done: " + status.path("documents").asLong() + " documents.");
        return;
      }
      Thread.sleep(POLL_MS);
    }
    throw new LaunchException(
        "The rebuild has not moved for two minutes. See ./inlay logs search-service.");
  }

  static String progress(JsonNode rebuilding) {
    long read = rebuilding.path("read").asLong();
    long of = rebuilding.path("of").asLong();
    return "Rebuilding: %d%% (%d of %d changes)".formatted(100 * read / Math.max(1, of), read, of);
  }
}
