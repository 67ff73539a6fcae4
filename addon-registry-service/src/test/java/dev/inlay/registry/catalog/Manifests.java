package dev.inlay.registry.catalog;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import java.net.URI;

/** Manifests for tests. */
public final class Manifests {
  public static final URI URL = URI.create("http://localhost:9000/a/inlay.yaml");

  private Manifests() {}

  public static Manifest addon(String name, String version, String rest) {
    return ManifestReader.read(
        Documents.parse("protocol: 1\nname: %s\nversion: %s\n%s".formatted(name, version, rest)));
  }

  public static Addon installed(Manifest manifest) {
    return Addon.first(new Release(URL, 1, manifest, null));
  }
}
