package dev.inlay.registry.catalog;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Manifest;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * One version of an addon, at one address.
 *
 * @param revision the registry's revision when it was published
 * @param manifest as the addon declared it
 * @param derived what its content types bring
 */
public record Release(URI url, long revision, Manifest manifest, @Nullable Derived derived) {
  /** The manifest that serves. */
  public Manifest whole() {
    return Derived.join(manifest, derived);
  }

  /** Compares text, since the order of screens and params counts and map equality ignores it. */
  public boolean declares(Manifest other) {
    return Json.write(manifest).equals(Json.write(other));
  }

  Release following(URI provider) {
    return derived == null
        ? this
        : new Release(url, revision, manifest, new Derived(provider, derived.parts()));
  }
}
