package dev.inlay.registry.catalog;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.inlay.contracts.wire.AddonSnapshot.Installed;
import java.util.Locale;

/** What came of a change, and the addon as it now stands, or last stood. */
public record Installation(Outcome outcome, Installed addon) {
  /** How the addon compares with what was there. */
  public enum Outcome {
    INSTALLED,
    /** Another manifest, whether or not its version is higher. */
    UPGRADED,
    /** The same manifest at another address. */
    MOVED,
    UNCHANGED,
    REMOVED;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
