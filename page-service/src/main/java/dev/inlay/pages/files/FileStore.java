package dev.inlay.pages.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import dev.inlay.kit.store.Store.Written;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.HexFormat;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hibernate.reactive.mutiny.Mutiny;

/** Writes the files that come through the API. A write's result says whether the file is new. */
@Singleton
public final class FileStore {
  /** What a file counts for besides its content, which bounds how many there can be. */
  private static final int OVERHEAD = 1_024;

  /**
   * Where a file is.
   *
   * @param app empty for a theme's file
   */
  public record Place(String name, String app) {}

  private final Store store;
  private final long limit;

  FileStore(Store store, SiteFolder.Settings settings) {
    this.store = store;
    this.limit = settings.storedFilesSize().asLongValue();
  }

  /**
   * Saves a file. One that is unchanged keeps what it is based on, unless it was reviewed.
   *
   * @param basedOn the text that it overrides; empty if there is none
   */
  public Future<Written<Boolean>> put(
      Place place, SiteFile file, String basedOn, boolean reviewed) {
    return write(
        write ->
            select(write.session(), "fingerprint", place.name())
                .chain(
                    before ->
                        file.fingerprint().equals(before) && !reviewed
                            ? Uni.createFrom().item(false)
                            : save(write, place, file, basedOn).replaceWith(before == null)));
  }

  /**
   * Changes a small text file as it is in the database, so that two edits can't undo each other.
   */
  public Future<Written<Boolean>> edit(Place place, UnaryOperator<String> change) {
    return write(
        write ->
            select(write.session(), "encode(content, 'hex')", place.name())
                .chain(
                    hex -> {
                      String before =
                          hex == null
                              ? ""
                              : SiteFile.of(place.name(), HexFormat.of().parseHex(hex)).text();
                      String after = change.apply(before);
                      return after.equals(before)
                          ? Uni.createFrom().item(false)
                          : save(write, place, SiteFile.of(place.name(), after.getBytes(UTF_8)), "")
                              .replaceWith(hex == null);
                    }));
  }

  private Uni<Void> save(Write write, Place place, SiteFile file, String basedOn) {
    return write
        .session()
        .createNativeQuery(
            "select cast(coalesce(sum(length(content) + "
                + OVERHEAD
                + "), 0) as bigint) from site_file where name <> ?1",
            Long.class)
        .setParameter(1, place.name())
        .getSingleResult()
        .invoke(others -> checkRoom(others + file.size() + OVERHEAD))
        .chain(
            () ->
                write
                    .session()
                    .createNativeQuery(
                        "insert into site_file values (?1, nullif(?2, ''), ?3, ?4, ?5) on conflict (name) do update"
                            + " set content = excluded.content, fingerprint = excluded.fingerprint,"
                            + " based_on = coalesce(nullif(excluded.based_on, ''), site_file.based_on)")
                    .setParameter(1, place.name())
                    .setParameter(2, place.app())
                    .setParameter(3, requireNonNull(file.content()).getBytes())
                    .setParameter(4, file.fingerprint())
                    .setParameter(5, basedOn)
                    .executeUpdate())
        .chain(() -> announce(write, place, "file.saved"));
  }

  private void checkRoom(long total) {
    if (total > limit) {
      throw new ProblemException(
          413,
          "With this file, the stored files would be over "
              + limit
              + " bytes (inlay.site.stored-files-size).");
    }
  }

  /** Deletes a file, or all below a name that ends in a slash. */
  public Future<Written<Boolean>> delete(Place place) {
    String which = place.name().endsWith("/") ? "starts_with(name, ?1)" : "name = ?1";
    return write(
        write ->
            write
                .session()
                .createNativeQuery("delete from site_file where " + which)
                .setParameter(1, place.name())
                .executeUpdate()
                .invoke(
                    count -> {
                      if (count == 0) {
                        throw new ProblemException(
                            404,
                            new Fault(
                                "path", place.name(), "something that was saved through the API"));
                      }
                    })
                .chain(() -> announce(write, place, "file.deleted"))
                .replaceWith(false));
  }

  /** What an override is based on; empty if that is not known. */
  public Future<String> basisOf(String name) {
    return Futures.here(
            store.detached(() -> store.read(session -> select(session, "based_on", name))))
        .map(text -> requireNonNullElse(text, ""));
  }

  /**
   * A new revision of each app that may show the file outdates its pages' plans on every gateway.
   */
  private static Uni<Void> announce(Write write, Place place, String what) {
    return write
        .session()
        .createNativeQuery("update app set revision = ?1 where ?2 in ('', name)")
        .setParameter(1, write.revision())
        .setParameter(2, place.app())
        .executeUpdate()
        .chain(() -> write.announce(Change.SITE, what, place.name()));
  }

  private static Uni<String> select(Mutiny.Session session, String column, String name) {
    return session
        .createNativeQuery("select " + column + " from site_file where name = ?1", String.class)
        .setParameter(1, name)
        .getSingleResultOrNull();
  }

  private Future<Written<Boolean>> write(Function<Write, Uni<Boolean>> work) {
    return Futures.here(store.detached(() -> store.write(work)));
  }
}
