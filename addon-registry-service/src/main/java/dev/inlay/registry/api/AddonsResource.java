package dev.inlay.registry.api;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.Requests;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Installation;
import dev.inlay.registry.fetch.ManifestFetcher;
import dev.inlay.registry.history.History;
import dev.inlay.registry.lifecycle.Operations;
import dev.inlay.registry.lifecycle.Order;
import dev.inlay.registry.preview.Preview;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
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
  private final Operations operations;
  private final History history;

  AddonsResource(ManifestFetcher fetcher, Catalog catalog, Operations operations, History history) {
    this.fetcher = fetcher;
    this.catalog = catalog;
    this.operations = operations;
    this.history = history;
  }

  @POST
  public Uni<Response> install(HttpServerRequest request, byte @Nullable [] body) {
    boolean dryRun = Flags.read(request.params(), "dryRun");
    Member by = member(request);
    return uni(
        fetcher
            .fetch(Requests.body(body).allowing("url").get("url"))
            .map(fetched -> new Order.Install(fetched.url(), fetched.manifest()))
            .compose(order -> dryRun ? preview(order) : run(order, by)));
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

  @GET
  @Path("{name}/history")
  public Uni<String> history(
      String name, @RestQuery @Nullable String cursor, @RestQuery @Nullable String limit) {
    return history.page(name, cursor, Requests.limit(limit)).map(Json::write);
  }

  @DELETE
  @Path("{name}")
  public Uni<Response> remove(String name, HttpServerRequest request) {
    MultiMap query = request.params();
    Order order = new Order.Remove(name, Flags.read(query, "purge"), Flags.read(query, "force"));
    return uni(Flags.read(query, "dryRun") ? preview(order) : run(order, member(request)));
  }

  private Future<Response> preview(Order order) {
    return operations
        .consider(order)
        .map(step -> Response.ok(Json.write(Preview.of(step))).build());
  }

  private Future<Response> run(Order order, Member by) {
    return operations.run(order, by).map(AddonsResource::answer);
  }

  private static Member member(HttpServerRequest request) {
    return requireNonNull(Member.read(request::getHeader));
  }

  private static Uni<Response> uni(Future<Response> answer) {
    return Uni.createFrom().completionStage(Futures.here(answer).toCompletionStage());
  }

  private static Response answer(Written<Installation> written) {
    if (written.value().outcome() == Installation.Outcome.REMOVED) {
      return Response.noContent().header(Internal.ADDONS_REVISION, written.revision()).build();
    }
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
