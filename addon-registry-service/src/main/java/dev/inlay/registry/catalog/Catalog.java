package dev.inlay.registry.catalog;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.net.URI;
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

  public Uni<Addon> get(String name) {
    return store.read(session -> get(session, name));
  }

  /** The same, inside a transaction. */
  public static Uni<Addon> get(Session session, String name) {
    if (!Names.SLUG.matcher(name).matches()) {
      return Uni.createFrom().failure(unknown(name));
    }
    return session
        .find(AddonRow.class, name)
        .onItem()
        .ifNull()
        .failWith(() -> unknown(name))
        .map(AddonRow::toAddon);
  }

  /** Up to {@code count} addons whose names come after this one, in order. */
  public Uni<List<Addon>> after(String name, int count) {
    return store
        .read(
            session ->
                session
                    .createSelectionQuery(
                        "from AddonRow where name > :name order by name", AddonRow.class)
                    .setParameter("name", name)
                    .setMaxResults(count)
                    .getResultList())
        .map(Catalog::addons);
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
    return all(session)
        .map(addons -> new AddonSnapshot(revision, addons.stream().map(Addon::published).toList()));
  }

  /** Every addon, by name, from any context. */
  public Future<List<Addon>> all() {
    return store.detached(() -> store.read(session -> all(session)));
  }

  /** The same, inside a transaction. */
  public static Uni<List<Addon>> all(Session session) {
    return session
        .createSelectionQuery("from AddonRow order by name", AddonRow.class)
        .getResultList()
        .map(Catalog::addons);
  }

  /** Publishes an addon, in place of any of its name. */
  public static Uni<Void> put(Write write, Addon addon, Installation.Outcome outcome) {
    return write
        .session()
        .merge(new AddonRow(addon))
        .chain(() -> write.announce(Change.ADDONS, outcome.event(), addon.name()));
  }

  /** Points what was derived from every schema at the provider's address. */
  public static Uni<Void> follow(Write write, URI provider) {
    return write
        .session()
        .createSelectionQuery("from AddonRow", AddonRow.class)
        .getResultList()
        .invoke(
            rows -> rows.forEach(row -> row.addon = Json.write(row.toAddon().following(provider))))
        .replaceWithVoid();
  }

  /** Withdraws an addon that is installed, with its options and its override. */
  public static Uni<Void> delete(Write write, String name) {
    return write
        .session()
        .find(AddonRow.class, name)
        .chain(row -> write.session().remove(row))
        .chain(() -> write.announce(Change.ADDONS, Installation.Outcome.REMOVED.event(), name));
  }

  /** The refusal for a name that no addon has. */
  public static ProblemException unknown(String name) {
    return new ProblemException(404, new Fault("name", name, "the name of an installed addon"));
  }

  private static List<Addon> addons(List<AddonRow> rows) {
    return rows.stream().map(AddonRow::toAddon).toList();
  }
}
