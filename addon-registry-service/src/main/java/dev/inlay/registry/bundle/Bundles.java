package dev.inlay.registry.bundle;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import dev.inlay.registry.catalog.Addon;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The files of the installed bundles. */
@Singleton
public final class Bundles {
  private final Store store;

  Bundles(Store store) {
    this.store = store;
  }

  /** Stores a bundle, unless it is there. */
  public static Uni<Void> put(Write write, String name, Bundle bundle) {
    Object[] rows =
        bundle.files().entrySet().stream()
            .map(file -> new FileRow(name, bundle.digest(), file.getKey(), file.getValue()))
            .toArray();
    return write
        .session()
        .find(FileRow.class, name + "/" + bundle.digest() + "/" + Bundle.MANIFEST)
        .chain(
            stored ->
                stored != null ? Uni.createFrom().voidItem() : write.session().persistAll(rows));
  }

  /** Deletes an addon's bundles, but for those whose manifests are at these addresses. */
  public static Uni<Integer> keepOnly(Write write, String name, List<URI> addresses) {
    String digests =
        addresses.stream()
            .map(Bundle::digestIn)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(","));
    return write
        .session()
        .createNativeQuery(
            "delete from bundle_file where name = ?1 and digest <> all (string_to_array(?2, ','))")
        .setParameter(1, name)
        .setParameter(2, digests)
        .executeUpdate();
  }

  /** The file at a path on the bundle host, without its first slash. */
  Uni<Optional<byte[]>> file(String address) {
    return store
        .read(session -> session.find(FileRow.class, address))
        .map(row -> Optional.ofNullable(row).map(found -> found.content));
  }

  /** The bundle that an addon was installed from. It fails with a 404 if a service runs it. */
  Uni<Bundle> of(Addon addon) {
    String digest = Bundle.digestIn(addon.stable().url());
    if (digest == null) {
      throw new ProblemException(
          404,
          new Fault(
              "name", addon.name(), "a bundle, but this is a service at " + addon.stable().url()));
    }
    return store
        .read(
            session ->
                session
                    .createSelectionQuery(
                        "from FileRow where name = :name and digest = :digest", FileRow.class)
                    .setParameter("name", addon.name())
                    .setParameter("digest", digest)
                    .getResultList())
        .emitOn(io.smallrye.mutiny.infrastructure.Infrastructure.getDefaultWorkerPool())
        .map(
            rows ->
                new Bundle(
                    rows.stream().collect(Collectors.toMap(FileRow::path, row -> row.content))));
  }
}
