package dev.inlay.pages.addon;

import dev.inlay.contracts.wire.CallCounts;
import dev.inlay.kit.service.Timers;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.vertx.core.AsyncResult;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;

/** Counts the calls to one version, for the operator's metrics and for the registry's rollouts. */
final class Tally {
  private final Timer ok;
  private final Timer failed;
  private final LongAdder calls = new LongAdder();
  private final LongAdder errors = new LongAdder();
  private final LongAdder nanos = new LongAdder();

  Tally(String addon, MeterRegistry metrics) {
    ok = Timers.of(metrics, "inlay.addon.calls", "addon", addon, "outcome", "ok");
    failed = Timers.of(metrics, "inlay.addon.calls", "addon", addon, "outcome", "error");
  }

  void count(AsyncResult<Answer> result, long took) {
    if (result.failed() && AddonFailure.is(result.cause(), AddonFailure.Kind.CANCELLED)) {
      return;
    }
    boolean error = result.failed() || result.result().status() >= 500;
    (error ? failed : ok).record(took, TimeUnit.NANOSECONDS);
    nanos.add(took);
    calls.increment();
    if (error) {
      errors.increment();
    }
  }

  /** What was counted since the last time. */
  CallCounts.Count take(Addon addon) {
    long failures = errors.sumThenReset();
    return new CallCounts.Count(
        addon.name(),
        addon.manifest().version(),
        addon.revision(),
        Math.max(failures, calls.sumThenReset()),
        failures,
        TimeUnit.NANOSECONDS.toMillis(nanos.sumThenReset()));
  }
}
