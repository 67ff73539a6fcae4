package dev.inlay.contracts.wire;

import java.util.List;

/** What one page service saw of its calls to addons since it last reported. */
public record CallCounts(List<Count> counts) {
  /** On the registry: POST one of these, and get the number of its counts. */
  public static final String PATH = "/internal/v1/call-counts";

  /**
   * The calls to one version.
   *
   * @param revision tells a canary from the version beside it
   * @param errors calls that got no usable answer, or a status from 500 up
   * @param millis the time that all of them took
   */
  public record Count(
      String addon, String version, long revision, long calls, long errors, long millis) {}
}
