package dev.inlay.pages.addon;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Manifest;
import java.net.URI;

/**
 * An installed addon, ready to be called.
 *
 * @param revision changes whenever its manifest or its address does
 */
public record Addon(URI url, long revision, Manifest manifest, Channel channel) {
  public String name() {
    return manifest.name();
  }

  public URI resolve(String path) {
    return Addresses.resolve(url, path);
  }
}
