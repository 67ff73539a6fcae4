package dev.inlay.pages.addon;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Manifest;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One version of an installed addon, ready to be called.
 *
 * @param revision changes whenever its manifest or its address does
 * @param since the registry's revision when the addon was first installed
 * @param options by app, the values that were set
 * @param stable for a canary, the version that everyone else gets
 */
public record Addon(
    URI url,
    long revision,
    Manifest manifest,
    Channel channel,
    long since,
    Map<String, ObjectNode> options,
    @Nullable Addon stable) {
  public Addon(URI url, long revision, Manifest manifest, Channel channel) {
    this(url, revision, manifest, channel, Long.MAX_VALUE, Map.of(), null);
  }

  public String name() {
    return manifest.name();
  }

  public URI resolve(String path) {
    return Addresses.resolve(url, path);
  }
}
