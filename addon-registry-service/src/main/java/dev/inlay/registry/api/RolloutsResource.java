package dev.inlay.registry.api;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.json.Field;
import dev.inlay.kit.api.OpenToAddons;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Release;
import dev.inlay.registry.catalog.Rollout;
import dev.inlay.registry.catalog.Rollout.Terms;
import dev.inlay.registry.fetch.BundleReader;
import dev.inlay.registry.fetch.Fetched;
import dev.inlay.registry.fetch.ManifestFetcher;
import dev.inlay.registry.lifecycle.Order;
import dev.inlay.registry.statistics.Counts;
import dev.inlay.registry.statistics.Health;
import dev.inlay.registry.support.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs a second version of an addon beside the stable one. */
@Path(AddonsResource.PATH + "/{name}/rollout")
@Produces(MediaType.APPLICATION_JSON)
public final class RolloutsResource {
  /** A rollout in the public API. {@code version} and {@code url} are the canary's. */
  record View(
      String stable,
      String version,
      URI url,
      @com.fasterxml.jackson.annotation.JsonUnwrapped Terms terms,
      String started,
      Healths health) {}

  record Healths(Health stable, Health canary) {}

  private final ManifestFetcher fetcher;
  private final BundleReader bundles;
  private final Catalog catalog;
  private final Orders orders;
  private final Counts counts;

  RolloutsResource(
      ManifestFetcher fetcher,
      BundleReader bundles,
      Catalog catalog,
      Orders orders,
      Counts counts) {
    this.fetcher = fetcher;
    this.bundles = bundles;
    this.catalog = catalog;
    this.orders = orders;
    this.counts = counts;
  }

  @GET
  @OpenToAddons
  public Uni<Response> get(String name, HttpServerRequest request) {
    Caller.of(request).actingOn(name);
    return catalog
        .get(name)
        .chain(addon -> Unis.of(view(addon)))
        .map(Response.ResponseBuilder::build);
  }

  @PUT
  @OpenToAddons
  public Uni<Response> put(String name, HttpServerRequest request, byte @Nullable [] body) {
    Caller.of(request).actingOn(name);
    boolean zip = Orders.isZip(request, body);
    Field asked = zip ? TermsReader.fromQuery(request.params()) : Orders.json(body);
    UnaryOperator<Terms> terms = TermsReader.read(asked);
    Future<Fetched> canary =
        zip
            ? bundles.unzip(requireNonNullElse(body, new byte[0]))
            : asked.get("url").isPresent()
                ? fetcher.fetch(asked.get("url"))
                : Future.succeededFuture();
    return Unis.of(
        canary.compose(
            source ->
                orders.give(
                    new Order.RollOut(name, source, terms), request, done -> view(done.addon()))));
  }

  @POST
  @Path("promote")
  @OpenToAddons
  public Uni<Response> promote(String name, HttpServerRequest request) {
    return end(new Order.Promote(name), request);
  }

  @DELETE
  @OpenToAddons
  public Uni<Response> rollBack(String name, HttpServerRequest request) {
    return end(new Order.RollBack(name, null, null), request);
  }

  private Uni<Response> end(Order order, HttpServerRequest request) {
    return Unis.of(
        orders.give(order, request, done -> Future.succeededFuture(Orders.ok(AddonView.of(done)))));
  }

  private Future<Response.ResponseBuilder> view(Addon addon) {
    Rollout rollout = addon.runningRollout();
    Release canary = rollout.canary();
    return counts
        .health(addon.stable())
        .compose(stable -> counts.health(canary).map(next -> new Healths(stable, next)))
        .map(
            health ->
                Orders.ok(
                    new View(
                        addon.stable().manifest().version(),
                        canary.manifest().version(),
                        canary.url(),
                        rollout.terms(),
                        rollout.started(),
                        health)));
  }
}
