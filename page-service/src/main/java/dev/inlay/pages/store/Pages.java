package dev.inlay.pages.store;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.PageSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Reads and writes stored pages, for an author who must be let into their zone. */
@Singleton
public final class Pages {
  private static final String UNDER = "source is not null and path > :after and path < :end";

  private final Store store;

  Pages(Store store) {
    this.store = store;
  }

  public Uni<PageRow> get(Member author, String app, PageKey key) {
    return store.read(session -> find(session, author, app, key).map(row -> existing(row, key)));
  }

  public Uni<List<PageRow>> list(Member author, String app, String zone, String after, int count) {
    String folder = PageRow.path(app, zone, "");
    return store.read(
        session ->
            enter(session, author, app, zone)
                .chain(
                    () ->
                        session
                            .createSelectionQuery(
                                "from PageRow where " + UNDER + " order by path", PageRow.class)
                            .setParameter("after", folder + after)
                            .setParameter("end", endOf(folder))
                            .setMaxResults(count)
                            .getResultList()));
  }

  /** Saves a page; the result says whether it is new. */
  public Uni<Written<Boolean>> put(Member author, String app, PageKey key, PageSource page) {
    String path = PageRow.path(app, key.zone(), key.page());
    boolean trusted = author.isIn(Member.ADMINISTRATORS);
    return store.write(
        write ->
            find(write.session(), author, app, key)
                .chain(row -> save(write, row, path, Json.write(page), trusted)));
  }

  private static Uni<Boolean> save(
      Write write, @Nullable PageRow before, String path, String source, boolean trusted) {
    boolean created = before == null || before.source == null;
    if (before != null && source.equals(before.source) && before.trusted == trusted) {
      return Uni.createFrom().item(false);
    }
    PageRow row = before == null ? new PageRow() : before;
    row.path = path;
    row.source = source;
    row.trusted = trusted;
    return touch(write, row, "page.saved").replaceWith(created);
  }

  public Uni<Written<Void>> delete(Member author, String app, PageKey key) {
    return store.write(
        write ->
            find(write.session(), author, app, key)
                .map(row -> existing(row, key))
                .invoke(row -> row.source = null)
                .chain(row -> touch(write, row, "page.deleted")));
  }

  static Uni<Integer> deleteUnder(Write write, String folder) {
    return write
        .session()
        .createMutationQuery(
            "update PageRow set source = null, revision = :revision where " + UNDER)
        .setParameter("revision", write.revision())
        .setParameter("after", folder)
        .setParameter("end", endOf(folder))
        .executeUpdate();
  }

  /** The first path past a folder: "0" follows "/" in the column's byte order. */
  private static String endOf(String folder) {
    return folder.substring(0, folder.length() - 1) + "0";
  }

  private static Uni<Void> touch(Write write, PageRow row, String what) {
    row.revision = write.revision();
    return write.session().persist(row).chain(() -> write.announce(Change.SITE, what, row.path));
  }

  private static Uni<PageRow> find(Mutiny.Session session, Member author, String app, PageKey key) {
    PageSource.checkName(key.page());
    return enter(session, author, app, key.zone())
        .chain(() -> session.find(PageRow.class, PageRow.path(app, key.zone(), key.page())))
        .invoke(
            row -> {
              if (row != null && row.source != null && !mayEdit(author, row.source().access())) {
                throw new ProblemException(403, "This page is for those who may see it.");
              }
            });
  }

  /**
   * An editor works only on what they could visit. Administrators set the rules, so none binds them
   * here.
   */
  public static boolean mayEdit(Member author, Access access) {
    return author.isIn(Member.ADMINISTRATORS) || access.admits(author);
  }

  private static Uni<AppRow> enter(Mutiny.Session session, Member author, String app, String zone) {
    return Apps.requireZone(session, app, zone)
        .invoke(
            row -> {
              if (!mayEdit(author, Apps.zoneOf(row, zone).access())) {
                throw new ProblemException(
                    403, "The pages of " + zone + " are for those who may enter that zone.");
              }
            });
  }

  private static PageRow existing(@Nullable PageRow row, PageKey key) {
    if (row == null || row.source == null) {
      throw new ProblemException(404, new Fault("page", key.page(), "a page that exists"));
    }
    return row;
  }
}
