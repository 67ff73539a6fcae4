package dev.inlay.contracts.wire;

import dev.inlay.contracts.manifest.Manifest;
import java.net.URI;
import java.util.List;

/** Every installed addon, by name. */
public record AddonSnapshot(long revision, List<Installed> addons) implements Snapshot {

  /**
   * An addon as the registry holds it.
   *
   * @param url the manifest's address, against which its paths resolve
   * @param revision the registry's revision when this addon last changed
   */
  public record Installed(URI url, long revision, Manifest manifest) {}
}
