package dev.inlay.contracts.wire;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.manifest.Manifest;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every installed addon, by name. */
public record AddonSnapshot(long revision, List<Installed> addons) implements Snapshot {
  /** The host in the address of a bundle, whose files are the registry's. It can never resolve. */
  public static final String BUNDLE_HOST = "bundle.invalid";

  /**
   * An addon as the registry holds it.
   *
   * @param url the manifest's address, against which its paths resolve
   * @param revision the registry's revision when this version was published
   * @param manifest with the screens and blocks that its content types bring
   * @param since the registry's revision when it was first installed
   * @param options by app, the values that were set, secrets among them
   * @param canary the version that some visitors get in its place
   */
  public record Installed(
      URI url,
      long revision,
      Manifest manifest,
      long since,
      Map<String, ObjectNode> options,
      @Nullable Canary canary) {
    public Installed {
      options = requireNonNullElse(options, Map.of());
    }

    public Installed(URI url, long revision, Manifest manifest) {
      this(url, revision, manifest, 0, Map.of(), null);
    }
  }

  /**
   * A version that is being rolled out.
   *
   * @param revision the registry's revision when its rollout began
   * @param percent the share of visitors who get it, from 0 to 100
   * @param groups those whose members all get it
   */
  public record Canary(
      URI url, long revision, Manifest manifest, int percent, List<String> groups) {}
}
