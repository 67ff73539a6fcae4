package dev.inlay.kit.service;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.http.BodyLimit;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** For services whose API is a few plain Vert.x routes. */
public final class Routes {
  private static final QuietLog LOG = new QuietLog(Routes.class);

  /** Answers a request whose body has been read. */
  public interface Action {
    Future<Void> answer(RoutingContext call, Buffer body);
  }

  private Routes() {}

  /**
   * A handler that reads a body of up to {@code limit} bytes and turns failures into problems.
   *
   * @param setting what sets the limit, for the refusal
   */
  public static Handler<RoutingContext> handle(long limit, String setting, Action action) {
    return call ->
        read(call.request(), new BodyLimit(limit, setting))
            .compose(body -> action.answer(call, body))
            .onFailure(failure -> refuse(call, failure));
  }

  /** Reads a whole body. It fails with a 413 past the limit, and then discards the rest. */
  public static Future<Buffer> read(HttpServerRequest request, BodyLimit limit) {
    Buffer body = Buffer.buffer();
    if (request.isEnded()) {
      return Future.succeededFuture(body);
    }
    Promise<Buffer> whole = Promise.promise();
    request.handler(
        chunk -> {
          if (whole.future().isComplete()) {
            return;
          }
          if (body.appendBuffer(chunk).length() > limit.bytes()) {
            whole.fail(limit.refusal());
          }
        });
    request.endHandler(end -> whole.tryComplete(body)).exceptionHandler(whole::tryFail).resume();
    return whole.future();
  }

  public static Future<Void> json(RoutingContext call, Object value) {
    return call.response()
        .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
        .end(Json.write(value));
  }

  /**
   * Serves the {@code openapi.yaml} beside a class, joined with more files from there, as the
   * service's part of the API's description.
   */
  public static void describe(Router router, Class<?> owner, String... more) {
    ObjectNode description = document(owner, "openapi.yaml");
    for (String name : more) {
      OpenApi.join(description, document(owner, name));
    }
    router.get(Internal.OPENAPI).handler(call -> json(call, description));
  }

  private static ObjectNode document(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return (ObjectNode) Documents.parse(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void refuse(RoutingContext call, Throwable failure) {
    if (call.response().headWritten() || call.response().closed()) {
      return;
    }
    String id = call.request().getHeader(InlayHeaders.REQUEST_ID);
    if (failure instanceof ProblemException refusal) {
      Problems.send(call.response(), refusal.problem().withRequestId(id));
    } else {
      LOG.warn("A call failed: " + failure, String.valueOf(id));
      Problems.send(
          call.response(),
          Problem.of(503, "The store behind this call is unavailable. Try again shortly.")
              .withRequestId(id));
    }
  }
}
