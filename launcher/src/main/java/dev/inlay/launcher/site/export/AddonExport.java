package dev.inlay.launcher.site.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.site.files.Site;
import dev.inlay.launcher.site.files.YamlText;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Writes the installed addons, and reads their options. */
record AddonExport(Api api, Destination to, List<JsonNode> addons) {

  /** Each comes after those that it requires, which is the order in which they are installed. */
  void write(Set<String> shipped) throws IOException, InterruptedException {
    Map<String, JsonNode> waiting = new LinkedHashMap<>();
    addons.forEach(addon -> waiting.put(addon.path("name").asText(), addon));
    List<JsonNode> ordered = new ArrayList<>();
    List.copyOf(waiting.keySet()).forEach(name -> afterWhatItNeeds(name, waiting, ordered));
    ObjectNode file = JsonNodeFactory.instance.objectNode();
    ObjectNode entries = file.putObject("addons");
    for (JsonNode addon : ordered) {
      String name = addon.path("name").asText();
      ObjectNode entry =
          shipped.contains(name)
              ? JsonNodeFactory.instance.objectNode()
              : source(name, addon.path("url").asText());
      api.find(name, "/addons/" + name + "/schema-override")
          .filter(override -> !override.isEmpty())
          .ifPresent(override -> entry.set("schemaOverride", override));
      if (!entry.isEmpty()) {
        entries.set(name, entry);
      }
    }
    to.write("addons.yaml", YamlText.of(file));
  }

  private static void afterWhatItNeeds(
      String name, Map<String, JsonNode> waiting, List<JsonNode> ordered) {
    JsonNode addon = waiting.remove(name);
    if (addon != null) {
      addon
          .at("/manifest/requires")
          .fieldNames()
          .forEachRemaining(needed -> afterWhatItNeeds(needed, waiting, ordered));
      ordered.add(addon);
    }
  }

  private ObjectNode source(String name, String url) throws IOException, InterruptedException {
    if (!AddonSnapshot.BUNDLE_HOST.equals(URI.create(url).getHost())) {
      return Json.tree(Map.of("url", url));
    }
    String zip = "bundles/" + name + ".zip";
    to.write(zip, api.exchange(name, "GET", "/addons/" + name + "/bundle").require(name).bytes());
    return Json.tree(Map.of("bundle", zip));
  }

  /** By addon. A secret can't be read, so it is written as a variable to take it from. */
  ObjectNode options(String app) throws InterruptedException {
    ObjectNode all = JsonNodeFactory.instance.objectNode();
    for (JsonNode addon : addons) {
      String name = addon.path("name").asText();
      if (addon.at("/manifest/options").isEmpty()) {
        continue;
      }
      JsonNode sheet = api.get(name, "/addons/" + name + "/options/" + app);
      ObjectNode values = sheet.withObjectProperty("values");
      for (JsonNode secret : sheet.path("secrets")) {
        String variable =
            String.join("_", app, name, secret.asText())
                .toUpperCase(Locale.ROOT)
                .replaceAll("\\W", "_");
        values.putObject(secret.asText()).put(Site.FROM_ENVIRONMENT, variable);
        to.warn(
            "The secret "
                + secret.asText()
                + " of "
                + name
                + " in "
                + app
                + " is not exported. To apply it to another Inlay, set "
                + variable
                + ".");
      }
      if (!values.isEmpty()) {
        all.set(name, values);
      }
    }
    return all;
  }
}
