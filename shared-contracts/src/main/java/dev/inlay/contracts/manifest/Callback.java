package dev.inlay.contracts.manifest;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The body of a call to one of an addon's {@link Lifecycle} paths.
 *
 * @param version the one being installed, or the one being removed
 * @param from the version that an upgrade replaces
 * @param purge whether an uninstall should delete the addon's data
 * @param idempotencyKey the same in every attempt at one step
 */
public record Callback(
    Event event,
    String version,
    @Nullable String from,
    @Nullable Boolean purge,
    String idempotencyKey) {
  /** What is happening to the addon. */
  public enum Event {
    INSTALL,
    UPGRADE,
    UNINSTALL;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
