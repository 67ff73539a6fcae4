package dev.inlay.pages.store;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.Requests;
import dev.inlay.kit.store.Store;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.site.Revision;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** The history of pages. An editor is shown only the revisions that they could have visited. */
@Singleton
public final class Revisions {
  private static final String LAST_IS_DELETION =
      " and v.action = 'DELETED' and not exists (select 1 from VersionRow w where w.path = v.path and w.number > v.number)";

  /** How much history is kept. */
  @ConfigMapping(prefix = "inlay.revisions")
  public interface Settings {
    /** The newest revisions of each page. */
    @WithDefault("100")
    int keep();
  }

  /**
   * Which of an app's revisions to list.
   *
   * @param deleted whether only the deletions of pages that are still gone
   * @param before the number below which the list goes on
   */
  public record Filter(
      @Nullable String zone, @Nullable String page, boolean deleted, long before) {}

  private final Store store;
  private final int keep;

  Revisions(Store store, Settings settings) {
    this.store = store;
    this.keep = Math.max(1, settings.keep());
  }

  /** One page of a list, newest first. */
  public Uni<Listing<Revision>> list(Member author, String app, Filter filter, int count) {
    return store.read(
        session ->
            Apps.require(session, app)
                .map(AppRow::zones)
                .chain(
                    zones ->
                        rows(session, app, filter, count + 1)
                            .map(
                                rows ->
                                    Requests.page(
                                        rows, count, row -> Long.toString(row.number), row -> row))
                            .map(
                                page ->
                                    new Listing<>(
                                        page.items().stream()
                                            .filter(row -> row.isShownTo(author, zones))
                                            .map(VersionRow::revision)
                                            .toList(),
                                        page.next()))));
  }

  private static Uni<List<VersionRow>> rows(
      Mutiny.Session session, String app, Filter filter, int count) {
    String folder = filter.zone() == null ? app + "/" : PageRow.path(app, filter.zone(), "");
    String first = filter.page() == null ? folder : folder + filter.page();
    return session
        .createSelectionQuery(
            "from VersionRow v where v.path between :first and :last and v.number < :before"
                + (filter.deleted() ? LAST_IS_DELETION : "")
                + " order by v.number desc",
            VersionRow.class)
        .setParameter("first", first)
        .setParameter("last", filter.page() == null ? Pages.endOf(folder) : first)
        .setParameter("before", filter.before())
        .setMaxResults(count)
        .getResultList();
  }

  public Uni<Revision.Whole> get(Member author, String app, long number) {
    return store.read(
        session ->
            Apps.require(session, app)
                .chain(
                    row ->
                        session
                            .find(VersionRow.class, number)
                            .chain(
                                version -> {
                                  if (version == null || !version.path.startsWith(app + "/")) {
                                    throw new ProblemException(
                                        404,
                                        new Fault(
                                            "revision",
                                            Long.toString(number),
                                            "a revision that this app still has"));
                                  }
                                  if (!version.isShownTo(author, row.zones())) {
                                    throw new ProblemException(
                                        403, "This revision is for those who may see its page.");
                                  }
                                  return session
                                      .createNativeQuery(
                                          "select source from page_version where number = ?1",
                                          String.class)
                                      .setParameter(1, number)
                                      .getSingleResult()
                                      .map(
                                          source ->
                                              new Revision.Whole(
                                                  version.revision(),
                                                  Json.read(source, PageSource.class)));
                                })));
  }

  /** The revision of the same page before another, if one is kept. */
  public Uni<Optional<Revision.Whole>> previous(Member author, String app, Revision later) {
    Filter earlier = new Filter(later.zone(), later.page(), false, later.number());
    return store
        .read(session -> rows(session, app, earlier, 1))
        .chain(
            rows ->
                rows.isEmpty()
                    ? Uni.createFrom().item(Optional.<Revision.Whole>empty())
                    : get(author, app, rows.get(0).number).map(Optional::of));
  }

  /**
   * A sentence on who last changed a page, with a space before it; empty if nobody is known to
   * have.
   */
  static Uni<String> lastChange(Mutiny.Session session, String app, PageKey key) {
    return rows(session, app, new Filter(key.zone(), key.page(), false, Long.MAX_VALUE), 1)
        .map(
            rows ->
                rows.stream()
                    .filter(row -> row.authorName != null)
                    .findFirst()
                    .map(
                        row ->
                            " It was %s by %s at %s."
                                .formatted(
                                    row.revision().action().label(),
                                    row.authorName,
                                    row.revision().time()))
                    .orElse(""));
  }

  /** Adds a revision, and forgets the page's oldest. */
  Uni<Integer> add(
      Mutiny.Session session,
      PageRow row,
      PageSource source,
      Revision.Action action,
      Member author) {
    return session
        .createNativeQuery(
            "insert into page_version (path, action, title, access, source, author_id, author_name, saved) values (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)")
        .setParameter(1, row.path)
        .setParameter(2, action.name())
        .setParameter(3, source.title())
        .setParameter(4, Json.write(source.access()))
        .setParameter(5, Json.write(source))
        .setParameter(6, author.id())
        .setParameter(7, author.name())
        .setParameter(8, row.saved)
        .executeUpdate()
        .chain(
            () ->
                session
                    .createNativeQuery(
                        "delete from page_version where number in (select number from page_version where path = ?1 order by number desc offset ?2)")
                    .setParameter(1, row.path)
                    .setParameter(2, (long) keep)
                    .executeUpdate());
  }
}
