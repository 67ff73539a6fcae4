package dev.inlay.registry.catalog;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.contracts.wire.AddonSnapshot.Installed;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.registry.catalog.Installation.Outcome;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.hibernate.reactive.mutiny.Mutiny.Session;

/** The installed addons. A refusal is a {@link ProblemException} with status 404 or 409. */
@Singleton
public final class Catalog {
  private final Store store;

  Catalog(Store store) {
    this.store = store;
  }

  /** Installs a manifest, in place of any addon of its name. */
  public Uni<Written<Installation>> install(URI url, Manifest manifest) {
    return store.write(
        write ->
            all(write.session())
                .chain(rows -> put(write, rows, new Installed(url, write.revision(), manifest))));
  }

  /** Removes an addon, and gives the revision that this made. */
  public Uni<Long> remove(String name) {
    return store
        .write(write -> all(write.session()).chain(rows -> delete(write, rows, name)))
        .map(Written::revision);
  }

  public Uni<Installed> get(String name) {
    if (!Names.SLUG.matcher(name).matches()) {
      return Uni.createFrom().failure(unknown(name));
    }
    return store
        .read(session -> session.find(AddonRow.class, name))
        .onItem()
        .ifNull()
        .failWith(() -> unknown(name))
        .map(AddonRow::toInstalled);
  }

  /** Up to {@code count} addons whose names come after this one, in order. */
  public Uni<List<Installed>> after(String name, int count) {
    return store
        .read(
            session ->
                session
                    .createSelectionQuery(
                        "from AddonRow where name > :name order by name", AddonRow.class)
                    .setParameter("name", name)
                    .setMaxResults(count)
                    .getResultList())
        .map(Catalog::installed);
  }

  /** Everything; empty if the caller already holds the current revision. */
  public Uni<Optional<AddonSnapshot>> snapshotUnless(long known) {
    return store.read(
        session ->
            Store.revision(session)
                .chain(
                    revision ->
                        revision == known
                            ? Uni.createFrom().item(Optional.empty())
                            : snapshot(session, revision).map(Optional::of)));
  }

  private static Uni<AddonSnapshot> snapshot(Session session, long revision) {
    return all(session).map(rows -> new AddonSnapshot(revision, installed(rows)));
  }

  private static Uni<Installation> put(Write write, List<AddonRow> rows, Installed addon) {
    AddonRow next = new AddonRow(addon);
    Optional<AddonRow> old = named(rows, next.name);
    Outcome outcome = old.map(row -> compare(row, next)).orElse(Outcome.INSTALLED);
    if (outcome == Outcome.UNCHANGED) {
      return Uni.createFrom().item(new Installation(outcome, old.orElseThrow().toInstalled()));
    }
    refuse(rules(rows).againstInstalling(addon.manifest()));
    String event = outcome == Outcome.INSTALLED ? "addon.installed" : "addon.upgraded";
    return write
        .session()
        .merge(next)
        .chain(() -> write.announce(Change.ADDONS, event, next.name))
        .replaceWith(new Installation(outcome, addon));
  }

  private static Outcome compare(AddonRow old, AddonRow next) {
    if (!old.hasManifestOf(next)) {
      return Outcome.UPGRADED;
    }
    return old.url.equals(next.url) ? Outcome.UNCHANGED : Outcome.MOVED;
  }

  private static Uni<Void> delete(Write write, List<AddonRow> rows, String name) {
    AddonRow row = named(rows, name).orElseThrow(() -> unknown(name));
    refuse(rules(rows).againstRemoving(row.toInstalled().manifest()));
    return write
        .session()
        .remove(row)
        .chain(() -> write.announce(Change.ADDONS, "addon.removed", name));
  }

  private static Uni<List<AddonRow>> all(Session session) {
    return session
        .createSelectionQuery("from AddonRow order by name", AddonRow.class)
        .getResultList();
  }

  private static Optional<AddonRow> named(List<AddonRow> rows, String name) {
    return rows.stream().filter(row -> row.name.equals(name)).findFirst();
  }

  private static List<Installed> installed(List<AddonRow> rows) {
    return rows.stream().map(AddonRow::toInstalled).toList();
  }

  private static Rules rules(List<AddonRow> rows) {
    return new Rules(installed(rows).stream().map(Installed::manifest).toList());
  }

  private static void refuse(List<Fault> conflicts) {
    if (!conflicts.isEmpty()) {
      throw new ProblemException(Problem.of(409, conflicts));
    }
  }

  private static ProblemException unknown(String name) {
    return new ProblemException(404, new Fault("name", name, "the name of an installed addon"));
  }
}
