package dev.inlay.registry.schema;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenToAddons;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.support.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

/** Tells the provider what it should have applied. */
@Path("/api/v1/schemas/installed")
public final class InstalledResource {
  private final Catalog catalog;

  InstalledResource(Catalog catalog) {
    this.catalog = catalog;
  }

  @GET
  @OpenToAddons
  @Produces(MediaType.APPLICATION_JSON)
  public Uni<String> list(@RestHeader(Internal.ADDON) @Nullable String caller) {
    return Unis.of(catalog.all().map(addons -> list(addons, caller)));
  }

  private static String list(List<Addon> addons, @Nullable String caller) {
    if (caller != null && !Provider.among(addons).manifest().name().equals(caller)) {
      throw new ProblemException(403, "This call is for the addon that provides schemas.");
    }
    List<Manifest> manifests = Owners.manifests(addons);
    return Json.write(
        new Listing<>(
            Owners.inOrder(addons).stream()
                .map(
                    owner ->
                        SchemaRequest.of(owner.stable().manifest(), owner.override(), manifests)
                            .applying(false))
                .toList(),
            null));
  }
}
