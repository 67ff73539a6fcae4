package dev.inlay.registry.api;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.OpenToAddons;
import dev.inlay.kit.api.Requests;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Installation;
import dev.inlay.registry.fetch.BareAddress;
import dev.inlay.registry.fetch.BundleReader;
import dev.inlay.registry.fetch.Fetched;
import dev.inlay.registry.fetch.ManifestFetcher;
import dev.inlay.registry.history.History;
import dev.inlay.registry.lifecycle.Order;
import dev.inlay.registry.support.Unis;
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
  private final BundleReader bundles;
  private final Catalog catalog;
  private final Orders orders;
  private final History history;

  AddonsResource(
      ManifestFetcher fetcher,
      BundleReader bundles,
      Catalog catalog,
      Orders orders,
      History history) {
    this.fetcher = fetcher;
    this.bundles = bundles;
    this.catalog = catalog;
    this.orders = orders;
    this.history = history;
  }

  @POST
  @OpenToAddons
  public Uni<Response> install(HttpServerRequest request, byte @Nullable [] body) {
    boolean itself = Caller.of(request).addon() != null;
    boolean confirm = Flags.read(request.params(), "confirm");
    return Unis.of(
        read(request, body)
            .compose(
                source ->
                    orders.give(
                        new Order.Install(source, confirm, itself),
                        request,
                        AddonsResource::installed)));
  }

  @GET
  @OpenTo(Member.EDITORS)
  public Uni<String> list(@RestQuery @Nullable String cursor, @RestQuery @Nullable String limit) {
    int size = Requests.limit(limit);
    return catalog
        .after(Requests.after(cursor), size + 1)
        .map(rows -> Requests.page(rows, size, Addon::name, AddonView::of))
        .map(Json::write);
  }

  @GET
  @Path("{name}")
  @OpenTo(Member.EDITORS)
  @OpenToAddons
  public Uni<String> get(String name, HttpServerRequest request) {
    Caller.of(request).actingOn(name);
    return catalog.get(name).map(addon -> Json.write(AddonView.of(addon)));
  }

  @GET
  @Path("{name}/history")
  @OpenToAddons
  public Uni<String> history(
      String name,
      @RestQuery @Nullable String cursor,
      @RestQuery @Nullable String limit,
      HttpServerRequest request) {
    Caller.of(request).actingOn(name);
    return history.page(name, cursor, Requests.limit(limit)).map(Json::write);
  }

  @DELETE
  @Path("{name}")
  public Uni<Response> remove(String name, HttpServerRequest request) {
    MultiMap query = request.params();
    Order order = new Order.Remove(name, Flags.read(query, "purge"), Flags.read(query, "force"));
    return Unis.of(
        orders.give(order, request, done -> Future.succeededFuture(Response.noContent())));
  }

  private Future<Fetched> read(HttpServerRequest request, byte @Nullable [] body) {
    if (Orders.isZip(request, body)) {
      return bundles.unzip(requireNonNullElse(body, new byte[0]));
    }
    Field json = Orders.json(body);
    return BareAddress.isAskedBy(json)
        ? bundles.wrap(json)
        : fetcher.fetch(json.allowing("url").get("url"));
  }

  private static Future<Response.ResponseBuilder> installed(Installation done) {
    Response.ResponseBuilder answer = Orders.ok(AddonView.of(done));
    // Response.created would put this service's own host in the address.
    return Future.succeededFuture(
        done.outcome() == Installation.Outcome.INSTALLED
            ? answer.status(201).header("Location", PATH + "/" + done.addon().name())
            : answer);
  }
}
