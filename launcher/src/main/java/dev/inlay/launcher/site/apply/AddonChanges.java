package dev.inlay.launcher.site.apply;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.site.Reply;
import dev.inlay.launcher.site.Upload;
import dev.inlay.launcher.site.files.Document;
import dev.inlay.launcher.site.files.Site;
import dev.inlay.launcher.site.files.YamlText;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Plans the installs and upgrades of addons, and the overrides of their schemas. */
final class AddonChanges {
  private final Planning planning;
  private final String confirm;

  AddonChanges(Planning planning) {
    this.planning = planning;
    this.confirm = "confirm=" + planning.mode.confirm();
  }

  void install() throws IOException, InterruptedException {
    for (Site.Addon addon : planning.site.addons()) {
      if (addon.bundle() != null) {
        install(addon, "application/zip", BundleZip.of(addon.bundle()));
      } else if (addon.url() != null) {
        install(addon, Api.JSON, Json.write(Map.of("url", addon.url())).getBytes(UTF_8));
      } else if (!planning.api.hasAddon(requireNonNull(addon.name()))) {
        planning.faults.add(
            addon.place() + ": " + addon.name() + " is not installed; give its url or its bundle");
      }
    }
  }

  private void install(Site.Addon addon, String type, byte[] body) throws InterruptedException {
    Function<Reply, List<String>> blame = refusal -> Blame.of(addon.place(), refusal);
    Change.Call make = api -> api.exchange(addon.place(), "POST", "/addons?" + confirm, type, body);
    Reply check =
        planning.api.exchange(addon.place(), "POST", "/addons?dryRun=true&" + confirm, type, body);
    // It may need an addon that comes before it in this plan.
    if (check.status() == 409 && !planning.comingAddons.isEmpty()) {
      String name = requireNonNullElse(addon.name(), String.valueOf(addon.url()));
      boolean isNew = addon.name() != null && !planning.api.hasAddon(name);
      add(name, isNew ? null : "", "checked once the addons before it are installed", make, blame);
      return;
    }
    JsonNode preview = check.json();
    if (!planning.passes(check, blame)) {
      Optional.ofNullable(addon.name()).ifPresent(planning.comingAddons::add);
      return;
    }
    String name = preview.path("name").asText();
    if (addon.name() != null && !addon.name().equals(name)) {
      planning.faults.add(
          addon.place() + ": the manifest is that of " + name + ", expected " + addon.name());
    } else if (!preview.path("outcome").asText().equals("unchanged")) {
      add(
          name,
          preview.hasNonNull("from") ? "version " + preview.get("from").asText() : null,
          "version " + preview.path("to").asText(),
          make,
          blame);
    }
  }

  /** An upgrade may have migrated the addon's data, so only an install is undone. */
  private void add(
      String name,
      @Nullable String before,
      String after,
      Change.Call make,
      Function<Reply, List<String>> blame) {
    planning.comingAddons.add(name);
    planning.changes.add(
        new Change(
            "addon " + name,
            before,
            after,
            make,
            before == null ? Change.Call.delete("/addons/" + name) : null,
            blame));
  }

  /** They come after all else that can be refused, since one may drop a column for good. */
  void overrideSchemas() throws InterruptedException {
    for (Site.Addon addon : planning.site.addons()) {
      if (addon.name() != null && (addon.schemaOverride() != null || planning.mode.prune())) {
        override(addon.name(), addon.schemaOverride());
      }
    }
  }

  private void override(String name, @Nullable Document wanted) throws InterruptedException {
    String what = "schema override " + name;
    String path = "/addons/" + name + "/schema-override";
    JsonNode before =
        planning.api.find(what, path).filter(stored -> !stored.isEmpty()).orElse(null);
    if (wanted == null || wanted.body().isEmpty()) {
      if (before != null) {
        planning.removals.add(Change.delete(what, path + "?" + confirm, before, YamlText::of));
      }
      return;
    }
    boolean differs =
        before == null || !Documents.parseJson(wanted.body().toString()).equals(before);
    if (differs
        && (planning.comingAddons.contains(name)
            || planning.passes(
                planning.api.exchange(
                    new Upload(what, "PUT", path + "?dryRun=true&" + confirm, wanted.body())),
                refusal -> Blame.of(wanted, refusal)))) {
      planning.changes.add(
          Change.put(what, path + "?" + confirm, before, wanted.body(), YamlText::of, wanted));
    }
  }
}
