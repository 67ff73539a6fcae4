package dev.inlay.registry.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.lifecycle.Operations;
import dev.inlay.registry.lifecycle.Order;
import dev.inlay.registry.schema.Owners;
import dev.inlay.registry.schema.Provider;
import dev.inlay.registry.schema.SchemaRequest;
import dev.inlay.registry.support.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An addon's schema, and what the site merges over it. */
@Path(AddonsResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
public final class OverridesResource {
  private final Catalog catalog;
  private final Operations operations;
  private final Provider provider;

  OverridesResource(Catalog catalog, Operations operations, Provider provider) {
    this.catalog = catalog;
    this.operations = operations;
    this.provider = provider;
  }

  @GET
  @Path("{name}/schema")
  public Uni<String> schema(String name) {
    return Unis.of(catalog.all().compose(addons -> merged(name, addons)).map(Json::write));
  }

  @GET
  @Path("{name}/schema-override")
  public Uni<String> get(String name) {
    return catalog
        .get(name)
        .map(Addon::override)
        .onItem()
        .ifNull()
        .failWith(
            () ->
                new ProblemException(
                    404, new Fault("name", name, "an addon whose schema is overridden")))
        .map(Json::write);
  }

  @PUT
  @Path("{name}/schema-override")
  public Uni<Response> put(String name, HttpServerRequest request, byte @Nullable [] body) {
    return set(name, ManifestReader.override(Orders.json(body)), request);
  }

  @DELETE
  @Path("{name}/schema-override")
  public Uni<Response> delete(String name, HttpServerRequest request) {
    return set(name, null, request);
  }

  private Uni<Response> set(String name, @Nullable ObjectNode override, HttpServerRequest request) {
    Order order = new Order.SetOverride(name, override, Flags.read(request.params(), "confirm"));
    return Unis.of(
        Flags.read(request.params(), "dryRun")
            ? operations
                .consider(order)
                .map(forecast -> report(forecast.migration(), override).build())
            : operations
                .run(order, Caller.of(request).member())
                .map(
                    written ->
                        Orders.seen(report(written.value().migration(), override), written)));
  }

  private static Response.ResponseBuilder report(
      @Nullable ObjectNode migration, @Nullable ObjectNode override) {
    return Orders.ok(requireNonNull(migration).set("override", override));
  }

  private Future<ObjectNode> merged(String name, List<Addon> addons) {
    Addon owner =
        Owners.inOrder(addons).stream()
            .filter(addon -> addon.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new ProblemException(
                        404, new Fault("name", name, "an installed addon that has a schema")));
    SchemaRequest request =
        SchemaRequest.of(owner.stable().manifest(), owner.override(), Owners.manifests(addons));
    return provider
        .ask(Provider.among(addons), request)
        .map(
            migration ->
                migration
                    .report()
                    .retain("merged", "origins")
                    .<ObjectNode>set("schema", request.schema())
                    .set("override", request.override()));
  }
}
