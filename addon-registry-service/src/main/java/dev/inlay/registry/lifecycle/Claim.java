package dev.inlay.registry.lifecycle;

import dev.inlay.contracts.manifest.Callback;
import dev.inlay.registry.callback.Target;
import java.time.Duration;

/**
 * One request's attempt at a recorded step.
 *
 * @param key the step's idempotency key
 * @param holder what tells this attempt from any other
 * @param made the {@link System#nanoTime} from before its lease began
 */
record Claim(Step step, String key, String holder, long made) implements Progress {
  private static final Duration TO_START = Duration.ofSeconds(7);
  private static final Duration TO_PUBLISH = Duration.ofSeconds(3);

  Target target() {
    return step.target().orElseThrow();
  }

  Callback callback() {
    return step.callback(key);
  }

  Duration lease() {
    return TO_START.plusMillis(target().timeoutMs()).plus(TO_PUBLISH);
  }

  /** Whether a callback that starts now reaches its deadline while the lease still holds. */
  boolean mayStartAt(long nanoTime) {
    return nanoTime - made < TO_START.toNanos();
  }
}
