package dev.inlay.registry.catalog;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What came of a change, and the addon as it now stands, or last stood.
 *
 * @param migration what the schema provider said, if it was asked
 */
public record Installation(Outcome outcome, Addon addon, @Nullable ObjectNode migration) {
  /** How the addon compares with what was there. */
  public enum Outcome {
    INSTALLED,
    /** Another manifest, whether or not its version is higher. */
    UPGRADED,
    /** The same manifest at another address. */
    MOVED,
    UNCHANGED,
    REMOVED,
    ROLLOUT_STARTED,
    ROLLOUT_CHANGED,
    PROMOTED,
    ROLLED_BACK,
    OPTIONS_CHANGED,
    SCHEMA_CHANGED;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whoever follows the stable version hears of every new one by the same event. */
    String event() {
      return "addon." + (this == MOVED || this == PROMOTED ? UPGRADED : this).label();
    }
  }
}
