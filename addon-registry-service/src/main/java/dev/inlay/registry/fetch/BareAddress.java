package dev.inlay.registry.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.AddonModule;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.registry.bundle.Bundle;
import java.net.URI;
import java.util.List;
import java.util.Map;

/**
 * Writes the manifest for an address that only returns HTML. The result is a bundle of that one
 * file, so it can be exported, edited and installed again like any other.
 */
public final class BareAddress {
  private BareAddress() {}

  public static boolean isAskedBy(Field request) {
    return request.get("page").isPresent() || request.get("block").isPresent();
  }

  static Bundle bundle(Field request, AddressPolicy policy) {
    boolean page = request.get("page").isPresent();
    if (page) {
      request.allowing(
          "name",
          "page",
          "version",
          "zone",
          "access",
          "methods",
          "entry",
          "params",
          "timeoutMs",
          "cache");
    } else {
      request.allowing(
          "name", "block", "version", "access", "params", "timeoutMs", "cache", "fallback");
    }
    String name = request.get("name").matching(Names.SLUG, Names.SLUG_EXPECTED);
    URI address = policy.address(request.get(page ? "page" : "block"), "an");
    ObjectNode endpoint = ((ObjectNode) request.node()).deepCopy().put("path", address.toString());
    endpoint.remove(List.of("name", "page", "block", "version", "zone"));
    endpoint.putIfAbsent("access", endpoint.textNode("public"));

    ObjectNode manifest =
        Json.tree(Map.of("protocol", Manifest.PROTOCOL))
            .put("name", name)
            .put("version", request.get("version").text("0.0.0"))
            .put("description", (page ? "The page at " : "The block at ") + address);
    if (page) {
      manifest
          .putObject("modules")
          .putObject(name)
          .put("zone", request.get("zone").text(AddonModule.DEFAULT_ZONE))
          .putObject("screens")
          .set(AddonModule.DEFAULT_SCREEN, endpoint);
    } else {
      manifest.putObject("blocks").set(name, endpoint);
    }
    request.check();
    return new Bundle(Map.of(Bundle.MANIFEST, (manifest.toPrettyString() + "\n").getBytes(UTF_8)));
  }
}
