package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.site.Menu;
import dev.inlay.pages.store.Apps;
import dev.inlay.pages.store.Menus;
import dev.inlay.pages.store.Precondition;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;

/** An app's menus, whole: what a visitor may not see is left out only when one is shown. */
@Path("/api/v1/apps/{app}/menus")
@OpenTo(Member.EDITORS)
public class MenusResource {
  private final Apps apps;
  private final Menus menus;

  MenusResource(Apps apps, Menus menus) {
    this.apps = apps;
    this.menus = menus;
  }

  @GET
  public Uni<Listing<ObjectNode>> list(@PathParam("app") String app) {
    return apps.get(app)
        .map(
            row ->
                new Listing<>(
                    row.menus().entrySet().stream()
                        .map(menu -> view(menu.getKey(), menu.getValue()))
                        .toList(),
                    null));
  }

  @GET
  @Path("{menu}")
  public Uni<Response> get(@PathParam("app") String app, @PathParam("menu") String name) {
    return apps.get(app).map(row -> answer(200, name, Menus.menuOf(row, name)).build());
  }

  @PUT
  @Path("{menu}")
  public Uni<Response> put(
      @PathParam("app") String app,
      @PathParam("menu") String name,
      HttpServerRequest request,
      byte[] body) {
    Replies.checkSlug("menu", name);
    Menu menu = Menu.read(Requests.body(body));
    return menus
        .put(app, name, menu, Precondition.of(request))
        .map(
            created ->
                answer(created.value() ? 201 : 200, name, menu)
                    .header(Internal.SITE_REVISION, created.revision())
                    .build());
  }

  @DELETE
  @Path("{menu}")
  public Uni<Response> delete(
      @PathParam("app") String app, @PathParam("menu") String name, HttpServerRequest request) {
    return menus.delete(app, name, Precondition.of(request)).map(Replies::deleted);
  }

  private static Response.ResponseBuilder answer(int status, String name, Menu menu) {
    return Response.status(status)
        .entity(view(name, menu))
        .header("ETag", Precondition.tagOf(menu));
  }

  private static ObjectNode view(String name, Menu menu) {
    return Replies.named(name, menu).put("etag", Precondition.tagOf(menu));
  }
}
