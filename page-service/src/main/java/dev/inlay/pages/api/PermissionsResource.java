package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.api.OpenToGuests;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.routing.Catalog;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.Grants;
import dev.inlay.pages.store.Apps;
import dev.inlay.pages.store.Precondition;
import dev.inlay.pages.world.AppView;
import dev.inlay.pages.world.World;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An app's grants. They are a document of their own, so that saving an app can't undo them. */
@Path("/api/v1/apps/{app}/permissions")
public class PermissionsResource {
  private final Apps apps;
  private final World world;
  private final Workers workers;

  PermissionsResource(Apps apps, World world, Workers workers) {
    this.workers = workers;
    this.apps = apps;
    this.world = world;
  }

  @GET
  public Uni<Response> get(@PathParam("app") String app) {
    return apps.get(app).map(row -> answer(row.grants()).build());
  }

  @PUT
  public Uni<Response> put(@PathParam("app") String app, HttpServerRequest request, byte[] body) {
    Grants grants = Grants.read(Requests.body(body));
    return apps.putGrants(app, grants, Precondition.of(request))
        .map(written -> answer(grants).header(Internal.SITE_REVISION, written.revision()).build());
  }

  private static Response.ResponseBuilder answer(Grants grants) {
    return Response.ok(grants).header("ETag", Precondition.tagOf(grants));
  }

  @GET
  @Path("tree")
  public Uni<ObjectNode> tree(@PathParam("app") String app, HttpServerRequest request) {
    return Replies.from(
        StructureResource.view(world, app, request)
            .compose(view -> workers.run(() -> Json.tree(PermissionTree.of(view)))));
  }

  /** Whether the caller may see each of some page-links, as for a menu. */
  @GET
  @Path("check")
  @OpenToGuests
  public Uni<Map<String, Boolean>> check(
      @PathParam("app") String app,
      @QueryParam("link") List<String> links,
      HttpServerRequest request) {
    Member member = Member.read(request::getHeader);
    return Uni.createFrom()
        .completionStage(
            world
                .catchUp(request.headers())
                .map(current -> check(world.view(app), member, links))
                .toCompletionStage());
  }

  private static Map<String, Boolean> check(
      AppView app, @Nullable Member member, List<String> links) {
    Target front = Target.of(Catalog.ROOT_ZONE, app.defaultPage(Catalog.ROOT_ZONE));
    Map<String, Boolean> verdicts = new LinkedHashMap<>();
    links.forEach(
        link ->
            verdicts.put(
                link,
                app.permissions()
                    .permits(member, app.routes().resolve(PageLink.parse(link), front))));
    return verdicts;
  }
}
