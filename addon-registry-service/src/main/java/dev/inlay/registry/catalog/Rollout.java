package dev.inlay.registry.catalog;

import java.util.List;

/**
 * A version that serves some visitors beside the stable one.
 *
 * @param started RFC 3339
 */
public record Rollout(Release canary, Terms terms, String started) {
  /**
   * Who gets the canary, and when it is withdrawn without anyone asking.
   *
   * @param maxErrorRate the share of its calls that may fail; at 1 it is never withdrawn
   * @param minCalls the fewest calls on which it is judged
   */
  public record Terms(int percent, List<String> groups, double maxErrorRate, int minCalls) {
    public static final Terms DEFAULT = new Terms(0, List.of(), 0.05, 20);

    public boolean areBrokenBy(long calls, long errors) {
      return calls >= minCalls && (double) errors / calls > maxErrorRate;
    }

    public String describe() {
      return percent
          + "% of visitors"
          + (groups.isEmpty() ? "" : ", and all of " + String.join(", ", groups));
    }
  }
}
