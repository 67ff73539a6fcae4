package dev.inlay.registry.api;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.api.Requests;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.registry.catalog.Installation;
import dev.inlay.registry.lifecycle.Operations;
import dev.inlay.registry.lifecycle.Order;
import dev.inlay.registry.preview.Preview;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the resources that give orders share. */
@Singleton
final class Orders {
  private static final int MAX_JSON_BYTES = 1 << 20;

  private final Operations operations;

  Orders(Operations operations) {
    this.operations = operations;
  }

  /** Runs an order and answers as {@code view} says; or, for a dry run, says what would change. */
  Future<Response> give(
      Order order,
      HttpServerRequest request,
      Function<Installation, Future<Response.ResponseBuilder>> view) {
    Member by = Caller.of(request).actingOn(order.name());
    if (Flags.read(request.params(), "dryRun")) {
      return operations
          .consider(order)
          .map(forecast -> ok(Preview.of(forecast.step(), forecast.migration())).build());
    }
    return operations
        .run(order, by)
        .compose(written -> view.apply(written.value()).map(answer -> seen(answer, written)));
  }

  /** The revision lets the gateway see the change in its very next request. */
  static Response seen(Response.ResponseBuilder answer, Written<?> written) {
    return answer.header(Internal.ADDONS_REVISION, written.revision()).build();
  }

  static Response.ResponseBuilder ok(Object body) {
    return Response.ok(Json.write(body));
  }

  /** A JSON body. Only a zip may be larger. */
  static Field json(byte @Nullable [] body) {
    if (body != null && body.length > MAX_JSON_BYTES) {
      throw new ProblemException(
          413, new Fault("body", body.length + " bytes", "at most " + MAX_JSON_BYTES + " of JSON"));
    }
    return Requests.body(body);
  }

  /** By its type or its first bytes, since tools send files under many types. */
  static boolean isZip(HttpServerRequest request, byte @Nullable [] body) {
    return requireNonNullElse(request.getHeader("Content-Type"), "").contains("zip")
        || (body != null && body.length > 1 && body[0] == 'P' && body[1] == 'K');
  }
}
