package dev.inlay.registry.bundle;

import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Gives a bundle back as a zip. */
@Path("/api/v1/addons/{name}/bundle")
public final class ExportResource {
  private final Catalog catalog;
  private final Bundles bundles;

  ExportResource(Catalog catalog, Bundles bundles) {
    this.catalog = catalog;
    this.bundles = bundles;
  }

  @GET
  public Uni<Response> export(String name) {
    return catalog
        .get(name)
        .chain(addon -> bundles.of(addon).map(bundle -> download(addon, bundle)));
  }

  private static Response download(Addon addon, Bundle bundle) {
    String file = addon.name() + "-" + addon.stable().manifest().version() + ".zip";
    return Response.ok(bundle.zip(), Bundle.MEDIA_TYPE)
        .header("Content-Disposition", "attachment; filename=\"" + file + "\"")
        .build();
  }
}
