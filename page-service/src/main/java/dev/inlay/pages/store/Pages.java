package dev.inlay.pages.store;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.pages.site.Edit;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.site.Revision;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Reads and writes stored pages, for an author who must be let into their zone. */
@Singleton
public final class Pages {
  private static final String UNDER = "source is not null and path > :after and path < :end";

  /** A page as a write left it. */
  public record Saved(boolean created, PageKey key, PageSource source, String tag) {}

  /** A page's place, and the row that is there if one ever was. */
  private record Found(AppRow app, PageKey key, @Nullable PageRow row) {
    @Nullable PageRow live() {
      return row == null || row.source == null ? null : row;
    }

    PageRow existing() {
      PageRow live = live();
      if (live == null) {
        throw new ProblemException(404, new Fault("page", key.page(), "a page that exists"));
      }
      return live;
    }
  }

  private final Store store;
  private final Revisions revisions;

  Pages(Store store, Revisions revisions) {
    this.store = store;
    this.revisions = revisions;
  }

  public Uni<PageRow> get(Member author, String app, PageKey key) {
    return store.read(session -> find(session, author, app, key).map(Found::existing));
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

  /** Makes an edit, which ends its author's draft of the same text. */
  public Uni<Written<Saved>> edit(
      Member author, String app, PageKey key, Edit edit, Precondition assumed) {
    return store.write(
        write ->
            find(write.session(), author, app, key)
                .call(found -> require(write, found, assumed))
                .call(() -> endDraft(write, author, app, key, edit))
                .chain(found -> save(write, found, author, edit)));
  }

  private static Uni<Integer> endDraft(
      Write write, Member author, String app, PageKey key, Edit edit) {
    String language = edit instanceof Edit.Translate translate ? translate.language() : null;
    return edit instanceof Edit.Revert
        ? Uni.createFrom().item(0)
        : Drafts.discard(write.session(), new Drafts.Key(author, app, key, language));
  }

  private Uni<Saved> save(Write write, Found found, Member author, Edit edit) {
    PageRow live = found.live();
    PageSource before = live == null ? null : live.source();
    PageSource after = edit.applyTo(before, found.app().grants().mayWriteScript(author));
    if (live != null && after.equals(before)) {
      return Uni.createFrom().item(new Saved(false, found.key(), after, live.tag()));
    }
    PageRow row = found.row() == null ? new PageRow() : found.row();
    row.path = PageRow.path(found.app().name, found.key().zone(), found.key().page());
    row.setSource(after);
    Revision.Action action =
        edit instanceof Edit.Revert
            ? Revision.Action.REVERTED
            : before == null ? Revision.Action.CREATED : Revision.Action.EDITED;
    return touch(write, row, after, action, author)
        .map(done -> new Saved(before == null, found.key(), after, row.tag()));
  }

  public Uni<Written<Void>> delete(Member author, String app, PageKey key, Precondition assumed) {
    return store.write(
        write ->
            find(write.session(), author, app, key)
                .invoke(Found::existing)
                .call(found -> require(write, found, assumed))
                .map(Found::existing)
                .chain(
                    row -> {
                      PageSource deleted = row.source();
                      row.source = null;
                      return touch(write, row, deleted, Revision.Action.DELETED, author);
                    }));
  }

  /** Deletes the pages of an app or a zone. Their history goes too, since no rule guards it now. */
  static Uni<Integer> deleteUnder(Write write, String folder) {
    return write
        .session()
        .createMutationQuery(
            "update PageRow set source = null, revision = :revision where " + UNDER)
        .setParameter("revision", write.revision())
        .setParameter("after", folder)
        .setParameter("end", endOf(folder))
        .executeUpdate()
        .call(() -> empty(write, "page_version", folder))
        .call(() -> empty(write, "draft", folder));
  }

  private static Uni<Integer> empty(Write write, String table, String folder) {
    return write
        .session()
        .createNativeQuery("delete from " + table + " where path > ?1 and path < ?2")
        .setParameter(1, folder)
        .setParameter(2, endOf(folder))
        .executeUpdate();
  }

  /** The first path past a folder: "0" follows "/" in the column's byte order. */
  static String endOf(String folder) {
    return folder.substring(0, folder.length() - 1) + "0";
  }

  private Uni<Void> touch(
      Write write, PageRow row, PageSource source, Revision.Action action, Member author) {
    row.revision = write.revision();
    row.saved = System.currentTimeMillis();
    String what = action == Revision.Action.DELETED ? "page.deleted" : "page.saved";
    return write
        .session()
        .persist(row)
        .chain(() -> revisions.add(write.session(), row, source, action, author))
        .chain(() -> write.announce(Change.SITE, what, row.path));
  }

  private static Uni<Void> require(Write write, Found found, Precondition assumed) {
    PageRow live = found.live();
    if (assumed.holds(live == null ? null : live.tag())) {
      return Uni.createFrom().voidItem();
    }
    return Revisions.lastChange(write.session(), found.app().name, found.key())
        .chain(
            lastChange ->
                Uni.createFrom()
                    .failure(assumed.refusal("The page " + found.key().page(), lastChange)));
  }

  private static Uni<Found> find(Mutiny.Session session, Member author, String app, PageKey key) {
    PageSource.checkName(key.page());
    return enter(session, author, app, key.zone())
        .chain(
            owner ->
                session
                    .find(PageRow.class, PageRow.path(app, key.zone(), key.page()))
                    .map(row -> new Found(owner, key, row)))
        .invoke(
            found -> {
              PageRow live = found.live();
              if (live != null && !mayEdit(author, live.source().access())) {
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

  static Uni<AppRow> enter(Mutiny.Session session, Member author, String app, String zone) {
    return Apps.requireZone(session, app, zone)
        .invoke(
            row -> {
              if (!mayEdit(author, Apps.zoneOf(row, zone).access())) {
                throw new ProblemException(
                    403, "The pages of " + zone + " are for those who may enter that zone.");
              }
            });
  }
}
