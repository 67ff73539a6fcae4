package dev.inlay.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.text.Percent;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.site.Reply;
import dev.inlay.launcher.site.Upload;
import dev.inlay.launcher.stack.Stack;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rollout",
    description = "Starts, changes, shows or ends the rollout of a new version.")
final class AddonRolloutCommand extends ApiCommand {
  private static final String ROW = "%-7s %-14s %8s %8s %8s%n";

  @Parameters(index = "0", paramLabel = "NAME", description = AddonName.DESCRIPTION)
  String name = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "URL|DIR|ZIP",
      description = "The new version. " + AddonSource.DESCRIPTION)
  @Nullable String source;

  @Option(names = "--percent", paramLabel = "N", description = "The share of visitors who get it.")
  @Nullable Integer percent;

  @Option(
      names = "--group",
      paramLabel = "GROUP",
      description = "All of this group get it. May be repeated.")
  List<String> groups = new ArrayList<>();

  @Option(
      names = "--max-error-rate",
      paramLabel = "RATE",
      description = "It is rolled back if more of its calls fail: 0.05 at the start, 1 for never.")
  @Nullable BigDecimal maxErrorRate;

  @Option(
      names = "--min-calls",
      paramLabel = "N",
      description = "The fewest calls on which it is judged: 20 at the start.")
  @Nullable Integer minCalls;

  @Option(names = "--promote", description = "Gives everyone the new version.")
  boolean promote;

  @Option(names = "--rollback", description = "Gives everyone the stable version.")
  boolean rollback;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    String path = "/addons/" + AddonName.checked(name) + "/rollout";
    ObjectNode terms = terms();
    boolean changes = source != null || !terms.isEmpty();
    if ((promote && rollback) || ((promote || rollback) && changes)) {
      throw new LaunchException(
          "--promote and --rollback each end a rollout, and take nothing else.");
    }
    Api api = api(stack);
    if (promote || rollback) {
      JsonNode addon =
          api.json(
              name,
              promote
                  ? api.exchange(name, "POST", path + "/promote")
                  : api.exchange(name, "DELETE", path));
      out.println(name + " " + addon.path("version").asText() + " serves everyone");
    } else {
      print(changes ? api.json(name, put(api, path, terms)) : api.get(name, path), out);
    }
  }

  private ObjectNode terms() {
    ObjectNode terms =
        Json.tree(Map.of())
            .put("percent", percent)
            .put("maxErrorRate", maxErrorRate)
            .put("minCalls", minCalls);
    groups.forEach(group -> terms.withArrayProperty("groups").add(group));
    return terms.removeNulls();
  }

  private Reply put(Api api, String path, ObjectNode terms)
      throws IOException, InterruptedException {
    if (source == null) {
      return api.exchange(new Upload(name, "PUT", path, terms));
    }
    AddonSource canary = AddonSource.of(source);
    return canary.send(api, "PUT", canary.manifest() == null ? path + query(terms) : path, terms);
  }

  /** A zip is the whole body, so its terms go in the query. */
  private String query(ObjectNode terms) {
    return Stream.concat(
            terms
                .propertyStream()
                .filter(term -> term.getValue().isNumber())
                .map(term -> term.getKey() + "=" + term.getValue().decimalValue().toPlainString()),
            groups.stream().map(group -> "group=" + Percent.encode(group)))
        .collect(Collectors.joining("&", "?", ""));
  }

  private void print(JsonNode rollout, PrintStream out) {
    String whole =
        rollout
            .path("groups")
            .valueStream()
            .map(JsonNode::asText)
            .collect(Collectors.joining(", "));
    out.printf(
        "%s %s goes to %s%% of visitors%s%n",
        name,
        rollout.path("version").asText(),
        rollout.path("percent"),
        whole.isEmpty() ? "" : ", and all of " + whole);
    out.printf(ROW, "", "VERSION", "CALLS", "ERRORS", "MEAN MS");
    for (String side : List.of("stable", "canary")) {
      JsonNode health = rollout.path("health").path(side);
      out.printf(
          ROW,
          side,
          rollout.path(side.equals("stable") ? side : "version").asText(),
          health.path("calls"),
          health.path("errors"),
          health.path("meanMs"));
    }
  }
}
