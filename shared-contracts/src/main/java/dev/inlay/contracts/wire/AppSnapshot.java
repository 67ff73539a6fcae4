package dev.inlay.contracts.wire;

import java.util.List;

/** Where every app is: all that the gateway needs to pick one. */
public record AppSnapshot(long revision, List<Place> apps) implements Snapshot {

  /** The hostnames and the base path that an app claims. The base path of the root is "/". */
  public record Place(String app, List<String> hostnames, String basePath) {}
}
