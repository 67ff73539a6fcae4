package dev.inlay.contracts.wire;

import java.util.List;

/** Where every app is: all that the gateway needs to pick one. */
public record AppSnapshot(long revision, List<Place> apps) implements Snapshot {

  /**
   * What an app claims, with "/" as the base path of the root, and its languages, default first.
   */
  public record Place(
      String app, List<String> hostnames, String basePath, List<String> languages) {}
}
