package dev.inlay.pages.store;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.store.Store;
import dev.inlay.pages.site.AppContent;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.Site;
import dev.inlay.pages.site.StoredPage;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Brings a {@link Site} up to date from the database, compiling only the pages that changed. */
@Singleton
public final class SiteLoader implements Replica.Source<Site> {
  private static final Site NOTHING = new Site(-1, Map.of());

  /** Past this many edited pages, gateways are told that all of the app changed. */
  private static final int MAX_EDITS = 500;

  private record Rows(long revision, Site base, List<AppRow> apps, List<PageRow> pages) {}

  private final Vertx vertx;
  private final Store store;

  SiteLoader(Vertx vertx, Store store) {
    this.vertx = vertx;
    this.store = store;
  }

  @Override
  public Future<Site> read(@Nullable Site known) {
    Site held = requireNonNullElse(known, NOTHING);
    return store
        .detached(
            () ->
                store.read(
                    session ->
                        Store.revision(session)
                            .chain(revision -> changes(session, held, revision))))
        .compose(
            rows ->
                rows.revision() == held.revision()
                    ? Future.succeededFuture(held)
                    : vertx.executeBlocking(() -> apply(rows), false));
  }

  private static Uni<Rows> changes(Mutiny.Session session, Site held, long revision) {
    if (revision == held.revision()) {
      return Uni.createFrom().item(new Rows(revision, held, List.of(), List.of()));
    }
    // A database that went back in time was restored from a backup.
    Site base = revision < held.revision() ? NOTHING : held;
    // Pages come first, so none is read whose app or zone is too new to be read after it.
    return session
        .createNamedQuery(PageRow.CHANGED, PageRow.class)
        .setParameter(1, base.revision())
        .getResultList()
        .chain(pages -> Apps.all(session).map(apps -> new Rows(revision, base, apps, pages)));
  }

  private static Site apply(Rows rows) {
    Map<String, List<PageRow>> changed =
        rows.pages().stream().collect(Collectors.groupingBy(PageRow::app));
    Map<String, AppContent> apps = new HashMap<>();
    for (AppRow row : rows.apps()) {
      apps.put(
          row.name,
          apply(row, rows.base().apps().get(row.name), changed.getOrDefault(row.name, List.of())));
    }
    return new Site(rows.revision(), Map.copyOf(apps));
  }

  private static AppContent apply(AppRow app, @Nullable AppContent before, List<PageRow> changed) {
    if (before != null && before.revision() == app.revision && changed.isEmpty()) {
      return before;
    }
    Map<PageKey, StoredPage> pages =
        before == null ? new HashMap<>() : new HashMap<>(before.pages());
    Map<String, Long> edited = before == null ? new HashMap<>() : new HashMap<>(before.edited());
    long epoch = Math.max(app.revision, before == null ? 0 : before.epoch());
    long firmEpoch = Math.max(app.revision, before == null ? 0 : before.firmEpoch());
    for (PageRow row : changed) {
      PageKey key = row.key();
      StoredPage page = row.source == null ? null : compile(row);
      StoredPage replaced = page == null ? pages.remove(key) : pages.put(key, page);
      boolean harmless =
          page != null
              && !key.isPanel()
              && edited.size() < MAX_EDITS
              && (replaced == null
                  ? before != null
                  : page.isListedAs(replaced)
                      && pages.values().stream().noneMatch(other -> other.includes(key.page())));
      if (harmless) {
        edited.put(key.zone() + ":" + key.page(), row.revision);
      } else {
        firmEpoch = Math.max(firmEpoch, row.revision);
      }
      if (!harmless || replaced == null) {
        epoch = Math.max(epoch, row.revision);
      }
    }
    long since = firmEpoch;
    edited.values().removeIf(revision -> revision <= since);
    return new AppContent(
        app.name,
        app.revision,
        app.settings(),
        app.zones(),
        app.grants(),
        app.menus(),
        Collections.unmodifiableMap(pages),
        epoch,
        firmEpoch,
        edited);
  }

  private static StoredPage compile(PageRow row) {
    return StoredPage.compile(
        row.source(), row.saved == 0 ? null : Instant.ofEpochMilli(row.saved));
  }
}
