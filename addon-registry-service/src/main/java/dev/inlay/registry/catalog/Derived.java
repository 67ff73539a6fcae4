package dev.inlay.registry.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Manifest;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The screens, blocks and other parts that the schema provider serves for an addon's content types.
 *
 * @param provider the address of the provider's manifest, against which their paths resolve
 */
public record Derived(URI provider, Manifest parts) {
  /** The keys of a manifest that a provider may add to. */
  public static final List<String> KEYS =
      List.of("modules", "blocks", "hooks", "searchTypes", "privileges");

  /** A manifest with these parts added. What the addon declares itself wins, screen by screen. */
  public static Manifest join(Manifest own, @Nullable Derived derived) {
    if (derived == null) {
      return own;
    }
    ObjectNode whole = Json.tree(own);
    ObjectNode parts = Json.tree(derived.parts());
    parts.path("modules").forEach(module -> module.path("screens").forEach(derived::anchor));
    parts.path("blocks").forEach(derived::anchor);
    parts.path("hooks").forEach(derived::anchor);
    for (Map.Entry<String, JsonNode> module : parts.path("modules").properties()) {
      if (whole.path("modules").path(module.getKey()) instanceof ObjectNode declared
          && declared.path("zone").equals(module.getValue().path("zone"))) {
        addAbsent(declared, module.getValue(), "screens");
      }
    }
    KEYS.forEach(key -> addAbsent(whole, parts, key));
    return Json.read(whole.toString(), Manifest.class);
  }

  private static void addAbsent(ObjectNode to, JsonNode from, String key) {
    from.path(key).forEachEntry(to.withObjectProperty(key)::putIfAbsent);
  }

  private void anchor(JsonNode endpoint) {
    String address = Addresses.resolve(provider, endpoint.path("path").asText()).toString();
    ((ObjectNode) endpoint).put("path", address.replaceAll("%7B([\\w-]+)%7D", "{$1}"));
  }
}
