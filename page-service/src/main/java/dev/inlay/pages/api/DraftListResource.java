package dev.inlay.pages.api;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Path;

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
