package dev.inlay.cache.api;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.cache.store.CacheSettings;
import dev.inlay.cache.store.PurgeStore;
import dev.inlay.cache.store.Shelves;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.purge.PurgeFollower;
import dev.inlay.kit.purge.PurgeTable;
import dev.inlay.kit.purge.Voucher;
import dev.inlay.kit.service.Labelled;
import dev.inlay.kit.service.Routes;
import dev.inlay.kit.snapshot.Replicas;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The item cache. An addon reaches only its own shelf, since the gateway names it from its token.
 */
@Singleton
final class ItemRoutes {
  private static final String ROOT = "/api/v1/items/";
  private static final String SINCE = "cache-since";
  private static final int MAX_KEY = 256;
  private static final long MAX_TTL = 31_536_000;

  /** What is kept in front of an item's bytes. */
  record Label(String type, long since, List<String> tags) {}

  private final Shelves shelves;
  private final PurgeFollower purges;
  private final PurgeStore log;
  private final long itemSize;

  ItemRoutes(Shelves shelves, PurgeStore log, Replicas replicas, CacheSettings settings) {
    this.shelves = shelves;
    this.log = log;
    this.purges = new PurgeFollower(replicas, log::after);
    this.itemSize = settings.itemSize().asLongValue();
  }

  void install(@Observes Router router) {
    router
        .route(ROOT + "*")
        .handler(Routes.handle(itemSize, "inlay.cache.item-size", this::answer));
  }

  private Future<Void> answer(RoutingContext call, Buffer body) {
    String addon = call.request().getHeader(Internal.ADDON);
    if (addon == null) {
      throw new ProblemException(
          403, "The item cache is for addons. Send the token that Inlay called the addon with.");
    }
    String path = call.request().path();
    String key = Percent.decodeOctets(path.substring(Math.min(ROOT.length(), path.length())));
    if (key.isEmpty() || key.length() > MAX_KEY) {
      throw new ProblemException(
          400, new Fault("key", key, "from 1 to " + MAX_KEY + " characters"));
    }
    Shelves.Shelf shelf = shelves.itemsOf(addon);
    return switch (call.request().method().name()) {
      case "GET" ->
          currentHead().compose(head -> shelf.get(key).compose(found -> send(call, found, head)));
      case "PUT" ->
          currentHead()
              .compose(head -> put(call, shelf, key, addon, body, head))
              .compose(kept -> noContent(call));
      case "DELETE" -> shelf.delete(key).compose(gone -> noContent(call));
      default -> {
        call.response().putHeader(HttpHeaders.ALLOW, "GET, PUT, DELETE");
        throw new ProblemException(405, "An item takes GET, PUT and DELETE.");
      }
    };
  }

  /** Asks Redis, so that a purge made through any replica counts at once. */
  private Future<Long> currentHead() {
    return log.after(purges.table().head())
        .compose(stretch -> purges.catchUp(stretch.revision()))
        .map(done -> purges.table().head());
  }

  private Future<Void> send(RoutingContext call, Optional<Buffer> found, long head) {
    call.response().putHeader(SINCE, Long.toString(head));
    if (found.isPresent()) {
      Labelled<Label> item = Labelled.read(found.get(), Label.class);
      if (new Voucher(item.label().tags(), item.label().since()).check(purges.table())
          == PurgeTable.Verdict.UNTOUCHED) {
        return call.response()
            .putHeader(HttpHeaders.CONTENT_TYPE, item.label().type())
            .end(item.bytes());
      }
    }
    throw new ProblemException(404, "No such item is cached.");
  }

  private static Future<Void> put(
      RoutingContext call, Shelves.Shelf shelf, String key, String addon, Buffer body, long head) {
    HttpServerRequest request = call.request();
    long ttl = number("ttl", call.queryParams().get("ttl"), 1, MAX_TTL);
    long since =
        request.getHeader(SINCE) == null
            ? head
            : number("Cache-Since", request.getHeader(SINCE), 0, head);
    List<String> tags =
        new ArrayList<>(Tags.parse(request.headers().getAll(InlayHeaders.SURROGATE_KEY)));
    if (tags.size() > Tags.MAX_COUNT) {
      throw new ProblemException(
          400, new Fault("Surrogate-Key", tags.size() + " tags", "at most " + Tags.MAX_COUNT));
    }
    tags.add(Tags.addon(addon));
    String type =
        requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), "application/octet-stream");
    return shelf.put(key, new Labelled<>(new Label(type, since, tags), body).write(), ttl * 1_000);
  }

  private static long number(String name, @Nullable String text, long min, long max) {
    long value = text != null && text.matches("[0-9]{1,18}") ? Long.parseLong(text) : -1;
    if (value < min || value > max) {
      throw new ProblemException(
          400, new Fault(name, text, "a whole number from " + min + " to " + max));
    }
    return value;
  }

  private static Future<Void> noContent(RoutingContext call) {
    return call.response().setStatusCode(204).end();
  }
}
