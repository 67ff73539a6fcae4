package dev.inlay.registry.lifecycle;

import dev.inlay.contracts.manifest.Callback;
import dev.inlay.registry.callback.Target;
import dev.inlay.registry.schema.Provider;
import java.time.Duration;

/**
 * One request's attempt at a recorded step.
 *
 * @param key the step's idempotency key
 * @param holder what tells this attempt from any other
 * @param made the {@link System#nanoTime} from before its lease began
 */
record Claim(Decision decision, String key, String holder, long made) implements Progress {
  private static final Duration TO_START = Duration.ofSeconds(7);
  private static final Duration TO_PUBLISH = Duration.ofSeconds(3);

  Step step() {
    return decision.step();
  }

  Target target() {
    return step().target().orElseThrow();
  }

  Callback callback() {
    return step().callback(key);
  }

  Duration lease() {
    Duration migration = step().migrates() ? TO_START.plus(Provider.DEADLINE) : Duration.ZERO;
    return TO_START
        .plus(migration)
        .plusMillis(step().target().map(Target::timeoutMs).orElse(0))
        .plus(TO_PUBLISH);
  }

  /** Whether a callback that starts now reaches its deadline while the lease still holds. */
  boolean mayStartAt(long nanoTime) {
    return nanoTime - made < lease().minus(TO_PUBLISH).minusMillis(target().timeoutMs()).toNanos();
  }
}
