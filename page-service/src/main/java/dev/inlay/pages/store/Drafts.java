package dev.inlay.pages.store;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.store.Store;
import dev.inlay.pages.site.Draft;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.PageSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Each author's own drafts. No visitor sees one, so saving one announces nothing. */
@Singleton
public final class Drafts {
  private static final int MAX_DRAFTS = 500;
  private static final String ONE = " where path = ?1 and author_id = ?2 and language = ?3";

  /**
   * Whose draft of what.
   *
   * @param language null for the page itself
   */
  public record Key(Member author, String app, PageKey page, @Nullable String language) {
    private <Q extends Mutiny.AbstractQuery> Q bind(Q query) {
      query
          .setParameter(1, PageRow.path(app, page.zone(), page.page()))
          .setParameter(2, author.id())
          .setParameter(3, requireNonNullElse(language, ""));
      return query;
    }
  }

  private final Store store;

  Drafts(Store store) {
    this.store = store;
  }

  /** An author's drafts in an app, newest first. */
  public Uni<List<Draft>> list(Member author, String app) {
    return store
        .read(
            session ->
                Apps.require(session, app)
                    .chain(
                        () ->
                            session
                                .createNativeQuery(
                                    "select summary from draft where author_id = ?1 and starts_with(path, ?2) order by saved desc",
                                    String.class)
                                .setParameter(1, author.id())
                                .setParameter(2, app + "/")
                                .getResultList()))
        .map(rows -> rows.stream().map(summary -> Json.read(summary, Draft.class)).toList());
  }

  public Uni<Draft.Whole> get(Key key) {
    return store.read(
        session ->
            enter(session, key)
                .chain(
                    () ->
                        key.bind(
                                session.createNativeQuery(
                                    "select summary, body from draft" + ONE, Object[].class))
                            .getResultList())
                .map(rows -> rows.stream().findFirst().orElseThrow(() -> missing(key)))
                .map(
                    row ->
                        new Draft.Whole(Json.read((String) row[0], Draft.class), (String) row[1])));
  }

  public Uni<Void> put(Key key, Draft.Whole draft) {
    return store
        .write(
            write ->
                enter(write.session(), key)
                    .chain(() -> discard(write.session(), key))
                    .chain(() -> requireRoom(write.session(), key.author()))
                    .chain(
                        () ->
                            key.bind(
                                    write
                                        .session()
                                        .createNativeQuery(
                                            "insert into draft (path, author_id, language, summary, body, saved) values (?1, ?2, ?3, ?4, ?5, ?6)"))
                                .setParameter(4, Json.write(draft.draft()))
                                .setParameter(5, draft.body())
                                .setParameter(6, Instant.parse(draft.draft().time()).toEpochMilli())
                                .executeUpdate()))
        .replaceWithVoid();
  }

  public Uni<Void> delete(Key key) {
    PageSource.checkName(key.page().page());
    return store
        .write(
            write ->
                Apps.requireZone(write.session(), key.app(), key.page().zone())
                    .chain(() -> discard(write.session(), key)))
        .invoke(
            deleted -> {
              if (deleted.value() == 0) {
                throw missing(key);
              }
            })
        .replaceWithVoid();
  }

  static Uni<Integer> discard(Mutiny.Session session, Key key) {
    return key.bind(session.createNativeQuery("delete from draft" + ONE)).executeUpdate();
  }

  private static Uni<Long> requireRoom(Mutiny.Session session, Member author) {
    return session
        .createNativeQuery("select count(*) from draft where author_id = ?1", Long.class)
        .setParameter(1, author.id())
        .getSingleResult()
        .invoke(
            count -> {
              if (count >= MAX_DRAFTS) {
                throw new ProblemException(
                    409, "You have " + MAX_DRAFTS + " drafts. Publish or delete one first.");
              }
            });
  }

  private static Uni<AppRow> enter(Mutiny.Session session, Key key) {
    PageSource.checkName(key.page().page());
    return Pages.enter(session, key.author(), key.app(), key.page().zone());
  }

  private static ProblemException missing(Key key) {
    return new ProblemException(
        404, new Fault("page", key.page().page(), "a page that you have a draft of"));
  }
}
