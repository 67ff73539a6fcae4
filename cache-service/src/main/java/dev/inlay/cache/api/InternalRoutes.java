package dev.inlay.cache.api;

import dev.inlay.cache.store.CacheSettings;
import dev.inlay.cache.store.PurgeStore;
import dev.inlay.cache.store.Shelves;
import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.Routes;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * The log of purges, and sections. A section is opaque here; its reader checks it against the log.
 */
@Singleton
final class InternalRoutes {
  private static final long MAX_PURGE = 1 << 20;

  private final PurgeStore log;
  private final Shelves.Shelf sections;
  private final CacheSettings settings;

  InternalRoutes(PurgeStore log, Shelves shelves, CacheSettings settings) {
    this.log = log;
    this.sections = shelves.sections();
    this.settings = settings;
  }

  void install(@Observes Router router) {
    long size = settings.sharedSize().asLongValue();
    router.get(Internal.PURGES).handler(Routes.handle(0, "no body", this::readLog));
    router.post(Internal.PURGES).handler(Routes.handle(MAX_PURGE, "a purge", this::purge));
    router.get(Internal.SECTIONS + ":key").handler(Routes.handle(0, "no body", this::get));
    router
        .put(Internal.SECTIONS + ":key")
        .handler(Routes.handle(size, "inlay.cache.shared-size", this::put));
  }

  private Future<Void> readLog(RoutingContext call, Buffer none) {
    return log.after(Internal.revision(call.queryParams().get(Internal.KNOWN_REVISION)))
        .compose(stretch -> Routes.json(call, stretch));
  }

  private Future<Void> purge(RoutingContext call, Buffer body) {
    return log.append(Json.read(body.toString(), Purge.class))
        .compose(number -> Routes.json(call, number));
  }

  private Future<Void> get(RoutingContext call, Buffer none) {
    return sections
        .get(call.pathParam("key"))
        .compose(
            found ->
                found.isPresent()
                    ? call.end(found.get())
                    : call.response().setStatusCode(404).end());
  }

  private Future<Void> put(RoutingContext call, Buffer body) {
    return sections
        .put(call.pathParam("key"), body, Long.parseLong(call.queryParams().get("lifetime")))
        .compose(kept -> call.response().setStatusCode(204).end());
  }
}
