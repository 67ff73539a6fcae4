package dev.inlay.launcher.site.apply;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.site.Reply;
import dev.inlay.launcher.site.files.Site;
import dev.inlay.launcher.support.LaunchException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A plan in the making: the changes and the faults so far, and what is known of the server. */
final class Planning {
  final Site site;
  final Api api;
  final Plan.Mode mode;
  final List<Change> changes = new ArrayList<>();

  /** They come last, so that nothing is gone while something may still be refused. */
  final List<Change> removals = new ArrayList<>();

  final List<String> faults = new ArrayList<>();

  /**
   * Addons that this plan installs or upgrades. What depends on their manifests can't be checked
   * yet.
   */
  final Set<String> comingAddons = new HashSet<>();

  Planning(Site site, Api api, Plan.Mode mode) {
    this.site = site;
    this.api = api;
    this.mode = mode;
  }

  /** The items of a list of named things, by name. */
  Map<String, JsonNode> byName(String path) throws InterruptedException {
    Map<String, JsonNode> items = new LinkedHashMap<>();
    api.list(path, path).forEach(item -> items.put(item.path("name").asText(), item));
    return items;
  }

  /** An app in which to try what belongs to one that doesn't exist yet. */
  Optional<String> anyApp() throws InterruptedException {
    return byName("/apps").keySet().stream().findFirst();
  }

  /**
   * Whether a check passed. If the files are at fault, that is noted; any other refusal ends the
   * planning.
   */
  boolean passes(Reply check, Function<Reply, List<String>> blame) {
    if (check.status() == 401 || check.status() == 403) {
      check.require("the site");
    }
    if (!check.isOk()) {
      faults.addAll(blame.apply(check));
    }
    return check.isOk();
  }

  List<Change> finish() {
    if (!faults.isEmpty()) {
      throw new LaunchException(
          "Nothing was changed. The site in "
              + site.folder()
              + " has faults:\n  "
              + String.join("\n  ", faults));
    }
    return Stream.concat(changes.stream(), removals.stream()).toList();
  }
}
