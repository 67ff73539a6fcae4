package dev.inlay.registry.lifecycle;

import dev.inlay.contracts.manifest.Manifest;
import java.net.URI;

/** What an administrator asks for. */
public sealed interface Order {
  String name();

  /** This manifest, in place of any addon of its name. */
  record Install(URI url, Manifest manifest) implements Order {
    @Override
    public String name() {
      return manifest.name();
    }
  }

  /**
   * An addon's removal.
   *
   * @param purge whether the addon is told to delete its data
   * @param force whether it goes even if its callback fails
   */
  record Remove(String name, boolean purge, boolean force) implements Order {}
}
