package dev.inlay.registry.api;

import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.fetch.ManifestFetcher;
import dev.inlay.registry.lifecycle.Operations;
import dev.inlay.registry.lifecycle.Order;
import dev.inlay.registry.support.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Map;

/** Where the page service says that a podlet has answered as another version. */
@Path(Internal.REFRESH + "{name}")
public final class RefreshResource {
  private static final QuietLog LOG = new QuietLog(RefreshResource.class);

  private final Catalog catalog;
  private final ManifestFetcher fetcher;
  private final Operations operations;

  RefreshResource(Catalog catalog, ManifestFetcher fetcher, Operations operations) {
    this.catalog = catalog;
    this.fetcher = fetcher;
    this.operations = operations;
  }

  @POST
  public Uni<Void> refresh(String name) {
    return catalog
        .get(name)
        .chain(addon -> Unis.of(reinstall(addon)))
        .onFailure()
        .invoke(
            failure ->
                LOG.warn("A podlet's manifest was not read again: " + failure.getMessage(), name));
  }

  private Future<Void> reinstall(Addon addon) {
    return fetcher
        .fetch(Field.root(Json.tree(Map.of("url", addon.stable().url()))).get("url"))
        .compose(
            source -> {
              // No one has approved more than a podlet of this name.
              if (source.manifest().podlet() == null
                  || !source.manifest().name().equals(addon.name())) {
                throw new ProblemException(409, "It is no longer that of the same podlet.");
              }
              return operations.run(new Order.Install(source, false, false), Operations.INLAY);
            })
        .mapEmpty();
  }
}
