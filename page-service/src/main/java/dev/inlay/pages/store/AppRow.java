package dev.inlay.pages.store;

import dev.inlay.contracts.json.Json;
import dev.inlay.pages.site.App;
import dev.inlay.pages.site.Grants;
import dev.inlay.pages.site.Menu;
import dev.inlay.pages.site.Zone;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** An app and its zones, each as a JSON document. */
@Entity
@Table(name = "app")
public class AppRow {
  @Id String name;
  String settings;
  String zones;
  String grants;
  String menus;
  long revision;

  /** The zones' document. */
  record Zones(TreeMap<String, Zone> byName) {}

  /** The menus' document. */
  record MenusByName(TreeMap<String, Menu> byName) {}

  public String name() {
    return name;
  }

  public App settings() {
    return Json.read(settings, App.class);
  }

  public SortedMap<String, Zone> zones() {
    return Json.read(zones, Zones.class).byName();
  }

  public Grants grants() {
    return Json.read(grants, Grants.class);
  }

  void setZones(Map<String, Zone> all) {
    zones = Json.write(new Zones(new TreeMap<>(all)));
  }

  public SortedMap<String, Menu> menus() {
    return Json.read(menus, MenusByName.class).byName();
  }

  void setMenus(Map<String, Menu> all) {
    menus = Json.write(new MenusByName(new TreeMap<>(all)));
  }
}
