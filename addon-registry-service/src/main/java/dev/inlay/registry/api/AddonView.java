package dev.inlay.registry.api;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.registry.bundle.Bundle;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Installation;
import dev.inlay.registry.catalog.Release;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * An addon in the public API.
 *
 * @param bundle whether the registry holds its files
 * @param canary the version that is being rolled out
 * @param outcome only in the answer to a change
 */
record AddonView(
    String name,
    String version,
    URI url,
    boolean bundle,
    boolean locked,
    long revision,
    @Nullable String canary,
    @Nullable String outcome,
    Manifest manifest) {
  static AddonView of(Addon addon) {
    return of(addon, null);
  }

  static AddonView of(Installation done) {
    return of(done.addon(), done.outcome().label());
  }

  private static AddonView of(Addon addon, @Nullable String outcome) {
    Release stable = addon.stable();
    Manifest manifest = stable.whole();
    String canary = addon.rollout() == null ? null : addon.rollout().canary().manifest().version();
    return new AddonView(
        manifest.name(),
        manifest.version(),
        stable.url(),
        Bundle.digestIn(stable.url()) != null,
        manifest.locked(),
        stable.revision(),
        canary,
        outcome,
        manifest);
  }
}
