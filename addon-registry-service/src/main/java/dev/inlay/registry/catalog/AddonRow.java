package dev.inlay.registry.catalog;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.wire.AddonSnapshot.Installed;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.net.URI;

@Entity
@Table(name = "addon")
class AddonRow {
  @Id String name;
  String url;
  long revision;
  String manifest;

  AddonRow() {}

  AddonRow(Installed addon) {
    name = addon.manifest().name();
    url = addon.url().toString();
    revision = addon.revision();
    manifest = Json.write(addon.manifest());
  }

  Installed toInstalled() {
    return new Installed(URI.create(url), revision, Json.read(manifest, Manifest.class));
  }
}
