package dev.inlay.launcher.site.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.text.Percent;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.site.files.Folder;
import dev.inlay.launcher.site.files.PageFile;
import dev.inlay.launcher.site.files.YamlText;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads a whole server through its API.
 *
 * @param shipped the addons that come with Inlay, whose addresses are each installation's own
 */
public record Export(Api api, Destination to, Set<String> shipped) {

  public void write() throws IOException, InterruptedException {
    AddonExport addons = new AddonExport(api, to, api.addons());
    addons.write(shipped);
    for (JsonNode theme : list("/themes")) {
      files("themes/" + name(theme));
    }
    for (JsonNode app : list("/apps")) {
      String folder = "apps/" + name(app);
      to.write(folder + "/app.yaml", YamlText.of(bare(app)));
      ObjectNode menus = JsonNodeFactory.instance.objectNode();
      list("/" + folder + "/menus").forEach(menu -> menus.set(name(menu), bare(menu)));
      config(folder, "menus", menus);
      config(folder, "permissions", api.get(folder, "/" + folder + "/permissions"));
      config(folder, "options", addons.options(name(app)));
      files(folder);
      for (JsonNode zone : list("/" + folder + "/zones")) {
        zone(folder, zone);
      }
    }
  }

  private void config(String folder, String key, JsonNode value) throws IOException {
    if (!value.isEmpty()) {
      to.write(
          folder + "/" + key + ".yaml",
          YamlText.of(JsonNodeFactory.instance.objectNode().set(key, value)));
    }
  }

  private void zone(String app, JsonNode zone) throws IOException, InterruptedException {
    String folder = app + "/zones/" + name(zone);
    to.write(folder + "/zone.yaml", YamlText.of(bare(zone)));
    for (JsonNode summary : list("/" + folder + "/pages")) {
      String name = name(summary);
      JsonNode page =
          api.get(folder + "/" + name, "/" + folder + "/pages/" + Percent.encodePath(name));
      page(folder, name, page);
      for (Map.Entry<String, JsonNode> translation : page.path("translations").properties()) {
        page(
            app + "/translations/" + translation.getKey() + "/" + name(zone),
            name,
            translation.getValue());
      }
    }
  }

  private void page(String folder, String name, JsonNode text) throws IOException {
    write(
        folder + "/" + new PageFile(name, text.path("format").asText()).path(),
        PageFile.text(text).getBytes(UTF_8));
  }

  /** The files of a theme or an app, but for those that come with Inlay. */
  private void files(String owner) throws IOException, InterruptedException {
    for (JsonNode entry : list("/" + owner + "/files")) {
      String path = entry.path("path").asText();
      if (!entry.path("origin").asText().equals("bundled")) {
        write(
            owner + "/" + path,
            api.exchange(path, "GET", "/" + owner + "/files/" + Percent.encodePath(path))
                .require(owner + "/" + path)
                .bytes());
      }
    }
  }

  private void write(String path, byte[] content) throws IOException {
    if (Arrays.stream(path.split("/", -1)).anyMatch(Folder::isLitter)) {
      to.warn(path + " is named like an editor's backup, so 'site apply' will pass it over");
    }
    to.write(path, content);
  }

  private List<JsonNode> list(String path) throws InterruptedException {
    return api.list(path, path);
  }

  private static String name(JsonNode item) {
    return item.path("name").asText();
  }

  private static ObjectNode bare(JsonNode shown) {
    return ((ObjectNode) shown.deepCopy()).remove(List.of("name", "etag"));
  }
}
