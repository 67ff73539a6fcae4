package dev.inlay.contracts.manifest;

import dev.inlay.contracts.json.Field;
import org.jspecify.annotations.Nullable;

/**
 * A question that an addon asks of any other that cares to answer.
 *
 * @param timeoutMs the deadline for all the answers together
 */
public record HookPoint(@Nullable String description, int timeoutMs) {
  public static final int DEFAULT_TIMEOUT_MS = 1_000;

  static HookPoint read(Field point) {
    point.allowing("description", "timeoutMs");
    return new HookPoint(
        point.get("description").optionalText(),
        point.get("timeoutMs").integer(1, 30_000, DEFAULT_TIMEOUT_MS));
  }
}
