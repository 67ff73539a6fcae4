package dev.inlay.contracts.wire;

/** All that an owner knows at one moment. Replicas replace it whole and never change it. */
public interface Snapshot {
  /** Rises with each write that the owner commits. */
  long revision();
}
