package dev.inlay.contracts.manifest;

import dev.inlay.contracts.json.Field;
import org.jspecify.annotations.Nullable;

/**
 * The paths at which an addon hears that it is being installed, upgraded or removed.
 *
 * @param timeoutMs the deadline for the whole of one callback
 */
public record Lifecycle(
    @Nullable String install, @Nullable String upgrade, @Nullable String uninstall, int timeoutMs) {
  public static final int DEFAULT_TIMEOUT_MS = 10_000;

  // The administrator's request waits for the callback, and the gateway waits a minute for that.
  private static final int MAX_TIMEOUT_MS = 40_000;

  static Lifecycle read(Field lifecycle) {
    lifecycle.allowing("install", "upgrade", "uninstall", "timeoutMs");
    return new Lifecycle(
        path(lifecycle.get("install")),
        path(lifecycle.get("upgrade")),
        path(lifecycle.get("uninstall")),
        lifecycle.get("timeoutMs").integer(1, MAX_TIMEOUT_MS, DEFAULT_TIMEOUT_MS));
  }

  private static @Nullable String path(Field field) {
    return field.isPresent() ? PathReader.callback(field) : null;
  }

  /** Where an event goes. An upgrade is an install on top, unless it has a path of its own. */
  public @Nullable String pathOf(Callback.Event event) {
    return switch (event) {
      case INSTALL -> install;
      case UPGRADE -> upgrade == null ? install : upgrade;
      case UNINSTALL -> uninstall;
    };
  }
}
