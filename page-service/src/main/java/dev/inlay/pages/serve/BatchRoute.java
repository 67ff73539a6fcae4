package dev.inlay.pages.serve;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.holes.Order;
import dev.inlay.kit.holes.Orders;
import dev.inlay.kit.holes.VisitFacts;
import dev.inlay.kit.http.BodyLimit;
import dev.inlay.kit.http.Flushes;
import dev.inlay.kit.purge.PurgeFollower;
import dev.inlay.kit.purge.Purges;
import dev.inlay.kit.service.Intake;
import dev.inlay.kit.service.Problems;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.kit.service.Routes;
import dev.inlay.kit.trace.Span;
import dev.inlay.kit.trace.Tracing;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.compose.BatchAnswer;
import dev.inlay.pages.compose.Composer;
import dev.inlay.pages.visit.Viewing;
import dev.inlay.pages.world.World;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.trace.SpanKind;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import jakarta.inject.Singleton;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Fills the holes of a batch of pages. A page that fails ends early, and leaves the others alone.
 */
@Singleton
final class BatchRoute {
  private static final QuietLog LOG = new QuietLog(BatchRoute.class);
  private static final BodyLimit BATCH = new BodyLimit(64 << 20, "a batch of recipes");

  private final Vertx vertx;
  private final World world;
  private final Composer composer;
  private final PurgeFollower purges;
  private final Intake intake;
  private final Tracing tracing;
  private final Counter asked;

  BatchRoute(
      Vertx vertx,
      World world,
      Composer composer,
      Purges purges,
      Intake intake,
      Tracing tracing,
      MeterRegistry metrics) {
    this.vertx = vertx;
    this.world = world;
    this.composer = composer;
    this.purges = purges.follower();
    this.intake = intake;
    this.tracing = tracing;
    this.asked = metrics.counter("inlay.gateway.calls", "for", "holes");
  }

  void receive(HttpServerRequest request) {
    if (request.version() == HttpVersion.HTTP_2) {
      Flushes.inLargeFrames(request.connection());
    }
    Cancellation cancellation = new Cancellation();
    request.response().closeHandler(closed -> cancellation.cancel());
    Routes.read(request, BATCH)
        .map(Orders::read)
        .onSuccess(orders -> admit(request, orders, cancellation))
        .onFailure(failure -> refuse(request.response(), failure));
  }

  private static void refuse(HttpServerResponse response, Throwable failure) {
    if (failure instanceof ProblemException refusal && !response.closed()) {
      Problems.send(response, refusal.problem());
    }
  }

  private void admit(HttpServerRequest request, List<Order> orders, Cancellation cancellation) {
    if (orders.isEmpty()) {
      request.response().end();
    } else if (intake.enter(request, orders.size())) {
      asked.increment(orders.size());
      long purged = Internal.revision(request.getHeader(Internal.PURGES_REVISION));
      world
          .catchUp(request.headers())
          .compose(current -> purges.catchUp(purged))
          .onComplete(current -> fillAll(request.response(), orders, cancellation));
    }
  }

  private void fillAll(HttpServerResponse response, List<Order> orders, Cancellation all) {
    if (response.closed()) {
      orders.forEach(order -> intake.leave());
      return;
    }
    BatchAnswer answer = new BatchAnswer(vertx.getOrCreateContext(), response, orders.size());
    IdentityHashMap<Buffer, BiFunction<Viewing, BatchAnswer.Turn, Future<Void>>> fillers =
        new IdentityHashMap<>(4);
    for (int i = 0; i < orders.size(); i++) {
      Buffer recipe = orders.get(i).recipe();
      fill(
          orders.get(i).visit(),
          answer.turn(i),
          all.child(),
          (visit, turn) -> fillers.computeIfAbsent(recipe, composer::filler).apply(visit, turn));
    }
  }

  private void fill(
      VisitFacts told,
      BatchAnswer.Turn turn,
      Cancellation cancellation,
      BiFunction<Viewing, BatchAnswer.Turn, Future<Void>> filler) {
    Span span = tracing.within(told.traceparent(), SpanKind.SERVER, Internal.HOLES);
    Future<Void> filled;
    try {
      Viewing visit =
          new Viewing(
              span == null ? told : told.within(span.traceparent()),
              world.view(told.app(), told.canaries()),
              cancellation,
              turn::headers);
      filled = filler.apply(visit, turn);
    } catch (RuntimeException failure) {
      filled = Future.failedFuture(failure);
    }
    filled.onComplete(
        result -> {
          turn.end();
          intake.leave();
          cancellation.cancel();
          if (result.failed()) {
            LOG.warn("Can't fill a page's holes: " + result.cause(), told.requestId());
          }
          if (span != null) {
            span.end(result.succeeded() ? 200 : 500);
          }
        });
  }
}
