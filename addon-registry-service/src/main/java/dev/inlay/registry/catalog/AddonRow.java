package dev.inlay.registry.catalog;

import dev.inlay.contracts.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "addon")
class AddonRow {
  @Id String name;
  String addon;

  AddonRow() {}

  AddonRow(Addon addon) {
    this.name = addon.name();
    this.addon = Json.write(addon);
  }

  Addon toAddon() {
    return Json.read(addon, Addon.class);
  }
}
