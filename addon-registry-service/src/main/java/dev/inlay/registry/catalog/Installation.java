package dev.inlay.registry.catalog;

import dev.inlay.contracts.wire.AddonSnapshot.Installed;

/** What came of installing a manifest, and the addon as it now stands. */
public record Installation(Outcome outcome, Installed addon) {
  /** How the manifest compares with what was there. */
  public enum Outcome {
    INSTALLED,
    /** Another manifest, whether or not its version is higher. */
    UPGRADED,
    /** The same manifest at another address. */
    MOVED,
    UNCHANGED
  }
}
