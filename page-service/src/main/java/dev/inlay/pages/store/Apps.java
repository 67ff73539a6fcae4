package dev.inlay.pages.store;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.pages.site.App;
import dev.inlay.pages.site.Grants;
import dev.inlay.pages.site.Zone;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.hibernate.reactive.mutiny.Mutiny;

/** Reads and writes apps and their zones. A write's result says whether it created something. */
@Singleton
public final class Apps {
  private final Store store;

  Apps(Store store) {
    this.store = store;
  }

  public Uni<AppRow> get(String name) {
    return store.read(session -> require(session, name));
  }

  public Uni<List<AppRow>> list(String after, int count) {
    return store.read(
        session ->
            session
                .createSelectionQuery("from AppRow where name > ?1 order by name", AppRow.class)
                .setParameter(1, after)
                .setMaxResults(count)
                .getResultList());
  }

  public Uni<Written<Boolean>> put(String name, App app, Precondition assumed) {
    return store.write(
        write -> all(write.session()).chain(rows -> save(write, name, app, rows, assumed)));
  }

  private static Uni<Boolean> save(
      Write write, String name, App app, List<AppRow> rows, Precondition assumed) {
    Optional<AppRow> existing = rows.stream().filter(row -> row.name.equals(name)).findFirst();
    assumed.require("The app " + name, existing.map(AppRow::settings).orElse(null));
    rows.stream()
        .filter(other -> !other.name.equals(name))
        .forEach(other -> checkPlace(app, other));
    if (existing.isPresent() && existing.get().settings().equals(app)) {
      return Uni.createFrom().item(false);
    }
    AppRow row = existing.orElseGet(AppRow::new);
    if (existing.isEmpty()) {
      row.name = name;
      row.setZones(Zone.STANDARD);
      row.setMenus(Map.of());
      row.grants = Json.write(Grants.NONE);
    }
    row.settings = Json.write(app);
    return touch(write, row, "app.saved", name).replaceWith(existing.isEmpty());
  }

  private static void checkPlace(App app, AppRow other) {
    App theirs = other.settings();
    for (int i = 0; i < app.hostnames().size(); i++) {
      String host = app.hostnames().get(i);
      if (theirs.hostnames().contains(host)
          && !theirs.basePath().equals(app.basePath())
          && theirs.session().cookieName().equals(app.session().cookieName())) {
        String expected = "a name that " + other.name + ", on the same host, doesn't use";
        throw new ProblemException(
            409, new Fault("session.cookieName", app.session().cookieName(), expected));
      }
      if (theirs.basePath().equals(app.basePath()) && theirs.hostnames().contains(host)) {
        String expected =
            "a place of its own, but the app " + other.name + " has this host at " + app.basePath();
        throw new ProblemException(409, new Fault("hostnames[" + i + "]", host, expected));
      }
    }
  }

  public Uni<Written<Void>> delete(String name, Precondition assumed) {
    return store.write(
        write ->
            require(write.session(), name)
                .invoke(row -> assumed.require("The app " + name, row.settings()))
                .chain(write.session()::remove)
                .chain(() -> Pages.deleteUnder(write, name + "/"))
                .chain(() -> write.announce(Change.SITE, "app.deleted", name)));
  }

  public Uni<Written<Void>> putGrants(String app, Grants grants, Precondition assumed) {
    return store.write(
        write ->
            require(write.session(), app)
                .invoke(row -> assumed.require("The document of permissions", row.grants()))
                .invoke(row -> row.grants = Json.write(grants))
                .chain(row -> touch(write, row, "permissions.saved", app)));
  }

  public Uni<Written<Boolean>> putZone(String app, String name, Zone zone, Precondition assumed) {
    return store.write(
        write ->
            require(write.session(), app)
                .invoke(row -> assumed.require("The zone " + name, row.zones().get(name)))
                .chain(row -> saveZone(write, row, name, zone)));
  }

  private static Uni<Boolean> saveZone(Write write, AppRow row, String name, Zone zone) {
    SortedMap<String, Zone> zones = row.zones();
    Zone before = zones.put(name, zone);
    if (zone.equals(before)) {
      return Uni.createFrom().item(false);
    }
    row.setZones(zones);
    return touch(write, row, "zone.saved", row.name + "/" + name).replaceWith(before == null);
  }

  /** Deletes a zone with its pages. */
  public Uni<Written<Void>> deleteZone(String app, String name, Precondition assumed) {
    if (Zone.STANDARD.containsKey(name)) {
      throw new ProblemException(
          409, "Every app has the zone " + name + ", so it can't be deleted.");
    }
    return store.write(
        write ->
            requireZone(write.session(), app, name)
                .invoke(row -> assumed.require("The zone " + name, row.zones().get(name)))
                .chain(row -> removeZone(write, row, name)));
  }

  private static Uni<Void> removeZone(Write write, AppRow row, String name) {
    SortedMap<String, Zone> zones = row.zones();
    zones.remove(name);
    row.setZones(zones);
    String path = row.name + "/" + name;
    return Pages.deleteUnder(write, path + "/")
        .chain(() -> touch(write, row, "zone.deleted", path));
  }

  static Uni<Void> touch(Write write, AppRow row, String what, String subject) {
    row.revision = write.revision();
    return write.session().persist(row).chain(() -> write.announce(Change.SITE, what, subject));
  }

  static Uni<List<AppRow>> all(Mutiny.Session session) {
    return session.createSelectionQuery("from AppRow", AppRow.class).getResultList();
  }

  /** The app, or a 404 if it is missing or lacks the zone. */
  static Uni<AppRow> requireZone(Mutiny.Session session, String app, String zone) {
    return require(session, app).invoke(row -> zoneOf(row, zone));
  }

  /** One of an app's zones, or a 404. */
  public static Zone zoneOf(AppRow row, String name) {
    SortedMap<String, Zone> zones = row.zones();
    Zone zone = zones.get(name);
    if (zone == null) {
      throw new ProblemException(
          404, new Fault("zone", name, "one of " + String.join(", ", zones.keySet())));
    }
    return zone;
  }

  static Uni<AppRow> require(Mutiny.Session session, String name) {
    Uni<AppRow> row =
        Names.SLUG.matcher(name).matches()
            ? session.find(AppRow.class, name)
            : Uni.createFrom().nullItem();
    return row.onItem()
        .ifNull()
        .failWith(() -> new ProblemException(404, new Fault("app", name, "an app that exists")));
  }
}
