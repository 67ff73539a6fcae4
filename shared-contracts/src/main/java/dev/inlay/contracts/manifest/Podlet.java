package dev.inlay.contracts.manifest;

import java.util.List;
import java.util.Map;

/**
 * What a Podium podlet declares beyond its one block. Its addresses are absolute.
 *
 * @param version as the podlet gave it, which need not be a semantic version
 * @param proxy the targets of its proxy routes, by name
 */
public record Podlet(
    String name, String version, List<Asset> css, List<Asset> js, Map<String, String> proxy) {
  /**
   * A stylesheet or a script, with the other attributes of its tag. An empty value is a bare one.
   */
  public record Asset(String address, Map<String, String> attributes) {}

  /** Podium appends an address to the manifest's folder, even one that starts with a slash. */
  public static String reference(String address) {
    return address.matches("(?is)https?://.*") ? address : "./" + address.replaceFirst("^/+", "");
  }
}
