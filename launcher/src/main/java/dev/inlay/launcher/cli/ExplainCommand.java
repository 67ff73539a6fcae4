package dev.inlay.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.text.Percent;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Composes a page, and shows how it was made and cached.")
final class ExplainCommand extends ApiCommand {
  @Parameters(paramLabel = "URL", description = "The page's address, or its path in the demo app.")
  String url = "";

  @Option(names = "--guest", description = "As a guest sees it, not the administrator.")
  boolean guest;

  @Option(names = "--json", description = "Prints the API's answer.")
  boolean json;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    JsonNode page =
        api(stack)
            .get(url, "/cache/explain?url=" + Percent.encode(url) + (guest ? "&as=guest" : ""));
    if (json) {
      out.println(page.toPrettyString());
      return;
    }
    out.printf(
        "%s  status %s  gateway %s%n",
        page.path("page").asText(url), page.path("status"), page.path("gateway").asText());
    JsonNode plan = page.path("plan");
    if (plan.isObject()) {
      out.printf(
          "  fresh for %s s, then usable for %s s; holes: %s; varies by %s%n",
          plan.path("ttl"), plan.path("stale"), plan.path("holes"), join(plan.path("vary")));
    } else {
      out.println("  not cached: " + page.path("notCached").asText());
    }
    if (page.has("screen")) {
      print(out, page.get("screen"), "  ");
    }
    page.path("blocks").forEach(block -> print(out, block, "  "));
  }

  private static void print(PrintStream out, JsonNode node, String indent) {
    out.printf(
        "%n%s%s  addon %s  %s ms  %s  %s%n",
        indent,
        node.path("name").asText(),
        node.path("addon").asText("none"),
        node.path("ms"),
        node.path("cache").asText(),
        node.path("baked").asBoolean() ? "in the plan" : "on each request");
    if (node.has("key")) {
      out.println(indent + "  key: " + node.get("key"));
    }
    if (node.has("ttl")) {
      out.println(
          indent + "  tags: " + join(node.path("tags")) + "; fresh for " + node.get("ttl") + " s");
    }
    if (node.has("notCached")) {
      out.println(indent + "  not cached: " + node.get("notCached").asText());
    }
    node.path("blocks").forEach(inner -> print(out, inner, indent + "    "));
  }

  private static String join(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
  }
}
