package dev.inlay.registry.api;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.Requests;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Installation;
import dev.inlay.registry.fetch.ManifestFetcher;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Installs, lists and removes addons. */
@Path(AddonsResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
public final class AddonsResource {
  static final String PATH = "/api/v1/addons";

  private final ManifestFetcher fetcher;
  private final Catalog catalog;

  AddonsResource(ManifestFetcher fetcher, Catalog catalog) {
    this.fetcher = fetcher;
    this.catalog = catalog;
  }

  @POST
  public Uni<Response> install(byte @Nullable [] body) {
    var fetching = fetcher.fetch(Requests.body(body).allowing("url").get("url"));
    return Uni.createFrom()
        .completionStage(fetching.toCompletionStage())
        .chain(fetched -> catalog.install(fetched.url(), fetched.manifest()))
        .map(AddonsResource::answer);
  }

  @GET
  @OpenTo(Member.EDITORS)
  public Uni<String> list(@RestQuery @Nullable String cursor, @RestQuery @Nullable String limit) {
    int size = Requests.limit(limit);
    return catalog
        .after(Requests.after(cursor), size + 1)
        .map(rows -> Requests.page(rows, size, addon -> addon.manifest().name(), AddonView::of))
        .map(Json::write);
  }

  @GET
  @Path("{name}")
  @OpenTo(Member.EDITORS)
  public Uni<String> get(String name) {
    return catalog.get(name).map(addon -> Json.write(AddonView.of(addon)));
  }

  @DELETE
  @Path("{name}")
  public Uni<Response> remove(String name) {
    return catalog
        .remove(name)
        .map(revision -> Response.noContent().header(Internal.ADDONS_REVISION, revision).build());
  }

  private static Response answer(Written<Installation> written) {
    AddonView addon = AddonView.of(written.value());
    // Response.created would put this service's own host in the address.
    Response.ResponseBuilder response =
        written.value().outcome() == Installation.Outcome.INSTALLED
            ? Response.status(201).header("Location", PATH + "/" + addon.name())
            : Response.ok();
    return response
        .header(Internal.ADDONS_REVISION, written.revision())
        .entity(Json.write(addon))
        .build();
  }
}
