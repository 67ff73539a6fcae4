package dev.inlay.registry.events;

import java.time.Duration;

/**
 * An event that this replica has claimed for one attempt.
 *
 * @param failures of the attempts before this one
 */
record Delivery(long id, long queue, int claim, int failures, Envelope event) {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

  /**
   * The wait after this attempt fails. It doubles each time.
   *
   * @param chance from 0 to 1. It adds up to a fifth, so that what failed together spreads out.
   */
  Duration pause(double chance) {
    long millis =
        Math.min(FIRST_PAUSE.toMillis() << Math.min(failures, 20), LONGEST_PAUSE.toMillis());
    return Duration.ofMillis(millis + Math.round(millis * chance / 5));
  }
}
