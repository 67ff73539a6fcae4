package dev.inlay.pages.api;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.pages.site.Draft;
import dev.inlay.pages.store.Drafts;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;

/** All the caller's drafts in an app. */
@Path("/api/v1/apps/{app}/drafts")
@OpenTo(Member.EDITORS)
public class DraftListResource {
  private final Drafts drafts;

  DraftListResource(Drafts drafts) {
    this.drafts = drafts;
  }

  @GET
  public Uni<Listing<Draft>> list(@PathParam("app") String app, HttpServerRequest request) {
    return drafts.list(Editor.author(request), app).map(all -> new Listing<>(all, null));
  }
}
