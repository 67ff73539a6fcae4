package dev.inlay.registry.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.manifest.Podlet;
import dev.inlay.contracts.manifest.Versions;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Podium podlet's {@code manifest.json} as an addon with one block of the podlet's name.
 */
final class PodletReader {
  /** Podium's own keys in an asset, which are no attributes of its tag. */
  private static final Set<String> NOT_ATTRIBUTES =
      Set.of("value", "prefix", "scope", "strategy", "data", "type");

  private final URI url;
  private final Podlet podlet;
  private final URI content;
  private final @Nullable URI fallback;

  /** Throws a 422 with every fault. */
  PodletReader(URI url, JsonNode document, AddressPolicy policy) {
    this.url = url;
    Field root = Field.root(document);
    Map<String, String> proxy = new LinkedHashMap<>();
    targets(root.get("proxy"))
        .forEach(
            (name, target) ->
                proxy.put(name, policy.require(target, resolve(url, target)).toString()));
    Field standIn = root.get("fallback");
    content = policy.require(root.get("content"), resolve(url, root.get("content")));
    fallback = standIn.text("").isEmpty() ? null : policy.require(standIn, resolve(url, standIn));
    podlet =
        new Podlet(
            root.get("name").matching(Names.IDENTIFIER, Names.IDENTIFIER_EXPECTED),
            root.get("version").text(),
            assets(url, root.get("css")),
            assets(url, root.get("js")),
            proxy);
    root.check();
  }

  static boolean isPodlet(JsonNode document) {
    return !document.has("protocol")
        && document.has("name")
        && document.has("version")
        && document.has("content");
  }

  String name() {
    return podlet.name();
  }

  @Nullable URI fallback() {
    return fallback;
  }

  /** The addon, with the HTML that the fallback's address gave; empty for none. */
  Manifest manifest(String fallbackHtml) {
    ObjectNode document =
        Json.tree(Map.of("protocol", Manifest.PROTOCOL))
            .put("name", name().toLowerCase(Locale.ROOT))
            .put("version", version())
            .put("description", "The Podium podlet at " + url);
    document
        .putObject("blocks")
        .putObject(name())
        .put("path", content.toString())
        .put("fallback", fallbackHtml.isEmpty() ? null : fallbackHtml);
    ObjectNode manifest = Json.tree(ManifestReader.read(document));
    manifest.set("podlet", Json.tree(podlet));
    return Json.read(manifest.toString(), Manifest.class);
  }

  /** A podlet's version may be any text, such as a commit or a time. */
  private String version() {
    String given = podlet.version();
    String label = given.replaceAll("[^0-9A-Za-z]+", "-");
    return Versions.isVersion(given)
        ? given
        : "0.0.0" + (label.isEmpty() ? "" : "+" + label.substring(0, Math.min(label.length(), 64)));
  }

  /** Podium has written these both as an object and as a list. */
  private static Map<String, Field> targets(Field proxy) {
    if (!proxy.node().isArray()) {
      return proxy.entries();
    }
    Map<String, Field> targets = new LinkedHashMap<>();
    proxy.items().forEach(route -> targets.put(route.get("name").text(), route.get("target")));
    return targets;
  }

  private static List<Podlet.Asset> assets(URI url, Field list) {
    return list.items().stream()
        .filter(asset -> !asset.get("scope").text("").equals("fallback"))
        .map(
            asset ->
                new Podlet.Asset(resolve(url, asset.get("value")).toString(), attributes(asset)))
        .toList();
  }

  private static Map<String, String> attributes(Field asset) {
    Map<String, String> attributes = new TreeMap<>();
    asset
        .node()
        .forEachEntry(
            (name, value) -> {
              if (!NOT_ATTRIBUTES.contains(name)
                  && (value.booleanValue() || (value.isTextual() && !value.asText().isEmpty()))) {
                attributes.put(name, value.isTextual() ? value.asText() : "");
              }
            });
    asset
        .node()
        .path("data")
        .forEach(
            data ->
                attributes.put("data-" + data.path("key").asText(), data.path("value").asText()));
    if (Set.of("esm", "module").contains(asset.get("type").text(""))) {
      attributes.put("type", "module");
    }
    return attributes;
  }

  private static URI resolve(URI url, Field field) {
    try {
      return Addresses.resolve(url, Podlet.reference(field.text()));
    } catch (IllegalArgumentException garbled) {
      field.fault("a path, or an http or https address");
      return url;
    }
  }
}
