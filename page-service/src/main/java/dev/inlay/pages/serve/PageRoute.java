package dev.inlay.pages.serve;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.Listener.Event;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.http.BodyLimit;
import dev.inlay.kit.http.Flushes;
import dev.inlay.kit.purge.PurgeFollower;
import dev.inlay.kit.purge.Purges;
import dev.inlay.kit.service.Intake;
import dev.inlay.kit.service.Routes;
import dev.inlay.kit.service.ServiceGuard;
import dev.inlay.kit.trace.Span;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.addon.Credentials;
import dev.inlay.pages.compose.Composer;
import dev.inlay.pages.moments.RequestEvents;
import dev.inlay.pages.visit.Visit;
import dev.inlay.pages.world.World;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The page path. It is a plain Vert.x route, ahead of everything that the API needs. */
@Singleton
final class PageRoute {
  private static final BodyLimit RECIPE = new BodyLimit(64 << 20, "a plan's recipe");

  private final World world;
  private final Composer composer;
  private final BatchRoute batches;
  private final Dispatch dispatch;
  private final Relays relays;
  private final RequestEvents events;
  private final Failures failures;
  private final ErrorPages errors;
  private final PurgeFollower purges;
  private final Intake intake;
  private final Counter pagesAsked;
  private final Counter holesAsked;

  PageRoute(
      World world,
      Composer composer,
      BatchRoute batches,
      Dispatch dispatch,
      Relays relays,
      RequestEvents events,
      Failures failures,
      ErrorPages errors,
      Purges purges,
      Intake intake,
      MeterRegistry metrics) {
    this.intake = intake;
    this.world = world;
    this.composer = composer;
    this.batches = batches;
    this.dispatch = dispatch;
    this.relays = relays;
    this.events = events;
    this.failures = failures;
    this.errors = errors;
    this.purges = purges.follower();
    this.pagesAsked = metrics.counter("inlay.gateway.calls", "for", "page");
    this.holesAsked = metrics.counter("inlay.gateway.calls", "for", "holes");
  }

  void install(@Observes Router router, Credentials credentials) {
    router.route().order(ServiceGuard.AFTER_GUARD).handler(this::handle);
    router
        .route(Internal.JWKS)
        .handler(
            call ->
                call.response()
                    .putHeader("content-type", "application/json")
                    .putHeader("cache-control", "public, max-age=300")
                    .end(credentials.publicKeys()));
  }

  /** The path is tested as it was sent: a router would first fold its dots and slashes. */
  private void handle(RoutingContext call) {
    HttpServerRequest request = call.request();
    String path = request.path();
    if (path.equals(Internal.BATCHES)) {
      batches.receive(request);
    } else if (isUnder(path, Internal.HOLES)) {
      holesAsked.increment();
      receive(request, Internal.HOLES, visit -> inLayout(visit, this::fill));
    } else if (isUnder(path, Internal.PAGES)) {
      pagesAsked.increment();
      receive(request, Internal.PAGES, visit -> inLayout(visit, dispatch::serve));
    } else if (isUnder(path, Internal.ADDON_API)) {
      receive(request, Internal.ADDON_API, relays::api);
    } else if (isUnder(path, Internal.REQUEST_EVENTS)) {
      receive(request, Internal.REQUEST_EVENTS, this::hear);
    } else {
      call.next();
    }
  }

  private static boolean isUnder(String path, String prefix) {
    return path.startsWith(prefix) && path.startsWith("/", prefix.length());
  }

  private Future<Void> inLayout(Visit visit, Function<Visit, Future<Void>> action) {
    return Future.succeededFuture(visit)
        .compose(action)
        .recover(failure -> failures.send(visit, failure, null));
  }

  private Future<Void> fill(Visit visit) {
    return Routes.read(visit.request(), RECIPE).compose(recipe -> composer.fill(visit, recipe));
  }

  /** For the moments that only the gateway sees. A 404 says that the app declines the request. */
  private Future<Void> hear(Visit visit) {
    Future<Boolean> taken =
        Event.DETECT.label().equals(visit.request().getHeader(Internal.EVENT))
            ? events.detect(visit)
            : events.tell(visit, Event.REPLAY_DETECTED, null).map(true);
    return taken.compose(yes -> visit.request().response().setStatusCode(yes ? 204 : 404).end());
  }

  private void receive(
      HttpServerRequest request, String prefix, Function<Visit, Future<Void>> action) {
    if (!intake.enter(request)) {
      return;
    }
    if (request.version() == HttpVersion.HTTP_2) {
      Flushes.gather(request.connection());
    }
    Span span = intake.trace(request, prefix);
    Cancellation cancellation = new Cancellation();
    request.pause().response().closeHandler(closed -> cancellation.cancel());
    world
        .catchUp(request.headers())
        .compose(
            current ->
                purges.catchUp(Internal.revision(request.getHeader(Internal.PURGES_REVISION))))
        .map(
            current ->
                world.view(
                    requireNonNullElse(request.getHeader(InlayHeaders.APP), ""),
                    request.getHeader(Internal.CANARIES)))
        .compose(
            app ->
                action.apply(
                    new Visit(
                        request, request.path().substring(prefix.length()), app, cancellation)))
        .onFailure(failure -> errors.sendPlain(request, failure, cancellation))
        .onComplete(either -> finish(request, cancellation, span));
  }

  /** Ends the calls that nobody waited for, and reads what is left of a body that nobody wanted. */
  private void finish(HttpServerRequest request, Cancellation cancellation, @Nullable Span span) {
    intake.leave();
    if (span != null) {
      span.end(request.response().getStatusCode());
    }
    cancellation.cancel();
    if (!request.isEnded()) {
      request.handler(null).resume();
    }
  }
}
