package dev.inlay.registry.catalog;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.contracts.wire.AddonSnapshot.Installed;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import dev.inlay.registry.catalog.Installation.Outcome;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.hibernate.reactive.mutiny.Mutiny.Session;

/** The installed addons. A refusal is a {@link ProblemException} with status 404. */
@Singleton
public final class Catalog {
  private final Store store;

  Catalog(Store store) {
    this.store = store;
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
    return all(session).map(addons -> new AddonSnapshot(revision, addons));
  }

  /** Every addon, by name. */
  public static Uni<List<Installed>> all(Session session) {
    return session
        .createSelectionQuery("from AddonRow order by name", AddonRow.class)
        .getResultList()
        .map(Catalog::installed);
  }

  /** Publishes an addon, in place of any of its name. */
  public static Uni<Void> put(Write write, Installed addon, Outcome outcome) {
    String event = outcome == Outcome.INSTALLED ? "addon.installed" : "addon.upgraded";
    return write
        .session()
        .merge(new AddonRow(addon))
        .chain(() -> write.announce(Change.ADDONS, event, addon.manifest().name()));
  }

  /** Withdraws an addon that is installed. */
  public static Uni<Void> delete(Write write, String name) {
    return write
        .session()
        .find(AddonRow.class, name)
        .chain(row -> write.session().remove(row))
        .chain(() -> write.announce(Change.ADDONS, "addon.removed", name));
  }

  /** The refusal for a name that no addon has. */
  public static ProblemException unknown(String name) {
    return new ProblemException(404, new Fault("name", name, "the name of an installed addon"));
  }

  private static List<Installed> installed(List<AddonRow> rows) {
    return rows.stream().map(AddonRow::toInstalled).toList();
  }
}
