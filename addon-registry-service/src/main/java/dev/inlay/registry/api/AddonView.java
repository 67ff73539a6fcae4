package dev.inlay.registry.api;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.wire.AddonSnapshot.Installed;
import dev.inlay.registry.catalog.Installation;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * An addon in the public API.
 *
 * @param outcome only in the answer to an install
 */
record AddonView(
    String name,
    String version,
    URI url,
    boolean locked,
    long revision,
    @Nullable String outcome,
    Manifest manifest) {

  static AddonView of(Installed addon) {
    return of(addon, null);
  }

  static AddonView of(Installation done) {
    return of(done.addon(), done.outcome().label());
  }

  private static AddonView of(Installed addon, @Nullable String outcome) {
    Manifest manifest = addon.manifest();
    return new AddonView(
        manifest.name(),
        manifest.version(),
        addon.url(),
        manifest.locked(),
        addon.revision(),
        outcome,
        manifest);
  }
}
