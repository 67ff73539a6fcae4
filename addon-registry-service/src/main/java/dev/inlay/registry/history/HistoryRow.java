package dev.inlay.registry.history;

import dev.inlay.contracts.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "addon_history")
class HistoryRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String name;
  String entry;

  HistoryRow() {}

  HistoryRow(String name, Entry entry) {
    this.name = name;
    this.entry = Json.write(entry);
  }

  Entry toEntry() {
    return Json.read(entry, Entry.class);
  }
}
