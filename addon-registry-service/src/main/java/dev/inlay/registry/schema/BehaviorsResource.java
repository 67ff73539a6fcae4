package dev.inlay.registry.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.api.OpenToAddons;
import dev.inlay.kit.api.Requests;
import dev.inlay.registry.callback.Call;
import dev.inlay.registry.callback.CallbackFailure;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.support.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

/**
 * Passes the provider's call on to the addon that supplies a behaviour. The provider can neither
 * sign a token for that addon nor know where its current version is.
 */
@Path("/api/v1/addons/{name}/behaviors/{behavior}")
public final class BehaviorsResource {
  private static final int MAX_BYTES = 1 << 20;
  private static final int DEFAULT_TIMEOUT_MS = 2_000;
  private static final int MAX_TIMEOUT_MS = 10_000;

  private final Catalog catalog;
  private final Provider provider;

  BehaviorsResource(Catalog catalog, Provider provider) {
    this.catalog = catalog;
    this.provider = provider;
  }

  @POST
  @OpenToAddons
  public Uni<Response> call(
      String name,
      String behavior,
      @RestHeader(Internal.ADDON) @Nullable String caller,
      byte @Nullable [] body) {
    if (body != null && body.length > MAX_BYTES) {
      throw new ProblemException(
          413, new Fault("body", body.length + " bytes", "at most " + MAX_BYTES));
    }
    String json = Requests.body(body).node().toString();
    return admit(caller)
        .chain(() -> catalog.get(name))
        .chain(supplier -> Unis.of(relay(supplier, behavior, json)));
  }

  /** The provider serves a schema's screens with its owner's token, so an owner counts too. */
  private Uni<?> admit(@Nullable String caller) {
    if (caller == null) {
      return Uni.createFrom().voidItem();
    }
    return catalog
        .get(caller)
        .map(addon -> addon.stable().manifest())
        .invoke(
            manifest -> {
              if (manifest.schemaProvider() == null && manifest.schema() == null) {
                throw new ProblemException(
                    403, "This call is for addons that provide or have a schema.");
              }
            });
  }

  private Future<Response> relay(Addon supplier, String behavior, String json) {
    ObjectNode supplied = supplier.stable().manifest().behaviors();
    JsonNode declared = supplied == null ? null : supplied.get(behavior);
    if (declared == null) {
      throw new ProblemException(
          404, new Fault("behavior", behavior, "one that " + supplier.name() + " supplies"));
    }
    URI url = Addresses.resolve(supplier.stable().url(), declared.path("path").asText());
    int timeout =
        Math.max(1, Math.min(MAX_TIMEOUT_MS, declared.path("timeoutMs").asInt(DEFAULT_TIMEOUT_MS)));
    String what = "call of the behaviour " + behavior;
    return provider
        .post(
            what,
            supplier.name(),
            new Call(url, json, timeout, "behaviors." + behavior + ".timeoutMs", MAX_BYTES))
        .map(
            reply -> {
              if (reply.status() >= 500 || reply.status() / 100 == 3 || reply.body() == null) {
                throw new CallbackFailure(
                    what,
                    url,
                    reply.isOk() ? "its answer is over " + MAX_BYTES + " bytes" : reply.describe());
              }
              return Response.status(reply.status())
                  .type(reply.isOk() ? MediaType.APPLICATION_JSON : Problem.MEDIA_TYPE)
                  .entity(reply.body())
                  .build();
            });
  }
}
