package dev.inlay.registry.api;

import dev.inlay.contracts.manifest.ManifestSchema;
import dev.inlay.kit.api.OpenToGuests;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** JSON Schemas, for editors and build tools, which have no token. */
@Path("/api/v1/schemas")
public final class SchemasResource {
  private final String manifest = ManifestSchema.text();

  @GET
  @Path("manifest.json")
  @Produces({ManifestSchema.MEDIA_TYPE, MediaType.APPLICATION_JSON})
  @OpenToGuests
  @NonBlocking
  public String manifest() {
    return manifest;
  }
}
