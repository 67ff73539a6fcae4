package dev.inlay.registry.api;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.registry.catalog.Catalog;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What replicas in other services read. */
@Path(Internal.ADDONS)
public final class SnapshotResource {
  private final Catalog catalog;

  SnapshotResource(Catalog catalog) {
    this.catalog = catalog;
  }

  @GET
  @Produces(MediaType.APPLICATION_JSON)
  public Uni<Response> snapshot(@RestQuery(Internal.KNOWN_REVISION) @Nullable String known) {
    return catalog.snapshotUnless(revision(known)).map(SnapshotResource::answer);
  }

  private static long revision(@Nullable String known) {
    try {
      return known == null ? -1 : Long.parseLong(known);
    } catch (NumberFormatException garbled) {
      throw new ProblemException(400, new Fault(Internal.KNOWN_REVISION, known, "a revision"));
    }
  }

  private static Response answer(Optional<AddonSnapshot> snapshot) {
    return snapshot.map(Json::write).map(Response::ok).orElseGet(Response::notModified).build();
  }
}
