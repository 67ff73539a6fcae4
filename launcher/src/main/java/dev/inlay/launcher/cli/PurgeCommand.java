package dev.inlay.launcher.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.site.Upload;
import dev.inlay.launcher.stack.Stack;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "purge", description = "Purges cached pages, sections and items.")
final class PurgeCommand extends ApiCommand {
  @Option(names = "--tag", paramLabel = "TAG", description = "What has this tag.")
  List<String> tags = new ArrayList<>();

  @Option(names = "--url", paramLabel = "URL", description = "This page, and all that is on it.")
  List<String> urls = new ArrayList<>();

  @Option(names = "--addon", paramLabel = "NAME", description = "What this addon rendered.")
  List<String> addons = new ArrayList<>();

  @Option(names = "--app", paramLabel = "NAME", description = "What belongs to this app.")
  List<String> apps = new ArrayList<>();

  @Option(names = "--all", description = "Everything.")
  boolean all;

  @Option(names = "--soft", description = "Lets it be served while it is rendered again.")
  boolean soft;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    if (!all && Stream.of(tags, urls, addons, apps).allMatch(List::isEmpty)) {
      throw new LaunchException("Say what to purge, with --tag, --url, --addon, --app or --all.");
    }
    ObjectNode body =
        Json.tree(
            Map.of(
                "tags", tags, "urls", urls, "addons", addons, "apps", apps, "all", all, "soft",
                soft));
    api(stack).send(List.of(new Upload("the purge", "POST", "/cache/purge", body)));
    out.println("Purged.");
  }
}
