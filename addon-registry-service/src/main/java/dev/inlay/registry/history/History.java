package dev.inlay.registry.history;

import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.Requests;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import dev.inlay.registry.catalog.Catalog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny.Session;
import org.jspecify.annotations.Nullable;

/** Writes and lists the entries of each addon. */
@Singleton
public final class History {
  private final Store store;
  private final Catalog catalog;

  History(Store store, Catalog catalog) {
    this.store = store;
    this.catalog = catalog;
  }

  public static Uni<Void> add(Write write, String name, Entry entry) {
    return write.session().persist(new HistoryRow(name, entry));
  }

  /** One page, newest first. A name with no entries that is not installed is a 404. */
  public Uni<Listing<Entry>> page(String name, @Nullable String cursor, int limit) {
    if (!Names.SLUG.matcher(name).matches()) {
      throw Catalog.unknown(name);
    }
    long before = before(cursor);
    return store
        .read(session -> rows(session, name, before, limit + 1))
        .call(
            rows ->
                rows.isEmpty() && before == Long.MAX_VALUE
                    ? catalog.get(name)
                    : Uni.createFrom().voidItem())
        .map(
            rows -> Requests.page(rows, limit, row -> String.valueOf(row.id), HistoryRow::toEntry));
  }

  private static Uni<List<HistoryRow>> rows(Session session, String name, long before, int count) {
    return session
        .createSelectionQuery(
            "from HistoryRow where name = :name and id < :before order by id desc",
            HistoryRow.class)
        .setParameter("name", name)
        .setParameter("before", before)
        .setMaxResults(count)
        .getResultList();
  }

  private static long before(@Nullable String cursor) {
    String id = Requests.after(cursor);
    if (!id.matches("[0-9]{0,18}")) {
      throw new ProblemException(400, new Fault("cursor", cursor, "the 'next' of an earlier page"));
    }
    return id.isEmpty() ? Long.MAX_VALUE : Long.parseLong(id);
  }
}
