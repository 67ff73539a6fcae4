package dev.inlay.gateway.door;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.service.OpenApi;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One OpenAPI document, joined from the parts that the services describe themselves. */
final class ApiDescription {
  private static final String OUTLINE =
      """
      {"openapi": "3.1.0",
       "info": {"title": "Inlay", "version": "1",
                "description": "Errors are RFC 9457 problems. When a write has returned, the next request sees it."},
       "security": [{"bearer": []}],
       "paths": {},
       "components": {"securitySchemes": {"bearer": {"type": "http", "scheme": "bearer", "bearerFormat": "JWT"}}}}
      """;

  private final List<Service> services;
  private final AsyncCache<String, String> joined =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(30)).buildAsync();

  private final @Nullable Service optional;

  /** The optional service's part is left out while it is down. */
  ApiDescription(List<Service> services, @Nullable Service optional) {
    this.optional = optional;
    this.services = services;
  }

  Future<String> read() {
    return Futures.shared(joined, "", this::fetch)
        .recover(
            failure ->
                Future.failedFuture(
                    new ProblemException(
                        503, "A service that describes a part of the API is unavailable.")));
  }

  private Future<String> fetch() {
    List<Future<Optional<String>>> parts =
        Stream.concat(
                services.stream().map(ApiDescription::partOf),
                Stream.ofNullable(optional)
                    .map(service -> partOf(service).otherwise(Optional.of("{}"))))
            .toList();
    return Future.all(parts)
        .map(
            all ->
                join(
                    parts.stream()
                        .map(part -> Json.read(part.result().orElseThrow(), ObjectNode.class))
                        .toList()));
  }

  private static Future<Optional<String>> partOf(Service service) {
    return service.documents().get(Internal.OPENAPI + "?format=json");
  }

  private static String join(List<ObjectNode> parts) {
    ObjectNode whole = Json.read(OUTLINE, ObjectNode.class);
    parts.forEach(part -> OpenApi.join(whole, part));
    whole
        .withObjectProperty("paths")
        .properties()
        .removeIf(path -> !ApiDoor.handles(path.getKey()));
    return whole.toString();
  }
}
