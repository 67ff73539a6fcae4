package dev.inlay.registry.statistics;

/** The calls to one version in a stretch of time. */
public record Health(long calls, long errors, double meanMs) {
  static Health of(long calls, long errors, long millis) {
    return new Health(calls, errors, calls == 0 ? 0 : Math.round(10.0 * millis / calls) / 10.0);
  }
}
