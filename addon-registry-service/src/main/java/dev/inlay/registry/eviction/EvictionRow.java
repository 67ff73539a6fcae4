package dev.inlay.registry.eviction;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "addon_eviction")
class EvictionRow {
  /** The revision that the removal made. */
  @Id long revision;

  String name;

  EvictionRow() {}

  EvictionRow(long revision, String name) {
    this.revision = revision;
    this.name = name;
  }
}
