package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.site.App;
import dev.inlay.pages.site.AppReader;
import dev.inlay.pages.site.Zone;
import dev.inlay.pages.store.AppRow;
import dev.inlay.pages.store.Apps;
import dev.inlay.pages.store.Precondition;
import dev.inlay.pages.theme.Themes;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Apps and their zones. */
@Path("/api/v1/apps")
public class AppsResource {
  private final Apps apps;
  private final Themes themes;

  AppsResource(Apps apps, Themes themes) {
    this.apps = apps;
    this.themes = themes;
  }

  @GET
  @OpenTo(Member.EDITORS)
  public Uni<Listing<ObjectNode>> list(
      @QueryParam("cursor") @Nullable String cursor, @QueryParam("limit") @Nullable String limit) {
    int count = Requests.limit(limit);
    return apps.list(Requests.after(cursor), count + 1)
        .map(
            rows ->
                Requests.page(
                    rows, count, AppRow::name, row -> Replies.named(row.name(), row.settings())));
  }

  @GET
  @Path("{app}")
  @OpenTo(Member.EDITORS)
  public Uni<Response> get(@PathParam("app") String name) {
    return apps.get(name).map(row -> Replies.found(name, row.settings()));
  }

  @PUT
  @Path("{app}")
  public Uni<Response> put(@PathParam("app") String name, HttpServerRequest request, byte[] body) {
    Replies.checkSlug("app", name);
    App app = readApp(name, Requests.body(body), themes.names());
    return apps.put(name, app, Precondition.of(request))
        .map(created -> Replies.saved(created, name, app));
  }

  static App readApp(String name, Field document, Set<String> themes) {
    App app = AppReader.read(name, document);
    if (!themes.contains(app.theme())) {
      throw new ProblemException(
          422, new Fault("theme", app.theme(), "one of " + String.join(", ", themes)));
    }
    return app;
  }

  @DELETE
  @Path("{app}")
  public Uni<Response> delete(@PathParam("app") String name, HttpServerRequest request) {
    return apps.delete(name, Precondition.of(request)).map(Replies::deleted);
  }

  @GET
  @Path("{app}/zones")
  @OpenTo(Member.EDITORS)
  public Uni<Listing<ObjectNode>> zones(@PathParam("app") String app) {
    return apps.get(app)
        .map(
            row ->
                row.zones().entrySet().stream()
                    .map(zone -> Replies.named(zone.getKey(), zone.getValue()))
                    .toList())
        .map(zones -> new Listing<>(zones, null));
  }

  @GET
  @Path("{app}/zones/{zone}")
  @OpenTo(Member.EDITORS)
  public Uni<Response> zone(@PathParam("app") String app, @PathParam("zone") String name) {
    return apps.get(app).map(row -> Replies.found(name, Apps.zoneOf(row, name)));
  }

  @PUT
  @Path("{app}/zones/{zone}")
  public Uni<Response> putZone(
      @PathParam("app") String app,
      @PathParam("zone") String name,
      HttpServerRequest request,
      byte[] body) {
    Zone zone = readZone(name, Requests.body(body));
    return apps.putZone(app, name, zone, Precondition.of(request))
        .map(created -> Replies.saved(created, name, zone));
  }

  static Zone readZone(String name, Field document) {
    Replies.checkSlug("zone", name);
    if (Zone.RESERVED.contains(name)) {
      throw new ProblemException(
          422, new Fault("zone", name, "a name that other addresses don't start with"));
    }
    return Zone.read(name, document);
  }

  @DELETE
  @Path("{app}/zones/{zone}")
  public Uni<Response> deleteZone(
      @PathParam("app") String app, @PathParam("zone") String name, HttpServerRequest request) {
    return apps.deleteZone(app, name, Precondition.of(request)).map(Replies::deleted);
  }
}
