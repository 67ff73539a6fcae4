package dev.inlay.gateway.door;

import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.gateway.reply.Refusals;
import dev.inlay.gateway.reply.RequestMetrics;
import dev.inlay.gateway.settings.GatewaySettings;
import dev.inlay.gateway.signin.SignIn;
import dev.inlay.gateway.visitor.Proxies;
import dev.inlay.gateway.visitor.Trace;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.Relay;
import dev.inlay.kit.net.HostList;
import dev.inlay.kit.service.Intake;
import dev.inlay.kit.trace.Span;
import dev.inlay.kit.trace.Tracing;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Receives every request, ahead of Quarkus's own handlers, and makes sure that each is answered.
 */
@Singleton
final class FrontDoor {
  private static final long LINGER_MS = 5_000;

  private final Vertx vertx;
  private final Proxies proxies;
  private final String policy;
  private final ApiDoor api;
  private final PageDoor pages;
  private final RequestMetrics metrics;
  private final Intake intake;
  private final Tracing tracing;

  FrontDoor(
      Vertx vertx,
      GatewaySettings settings,
      ApiDoor api,
      PageDoor pages,
      RequestMetrics metrics,
      Intake intake,
      Tracing tracing) {
    this.intake = intake;
    this.tracing = tracing;
    this.metrics = metrics;
    this.vertx = vertx;
    this.proxies =
        new Proxies(
            new HostList(
                "inlay.gateway.trusted-proxies", settings.trustedProxies().orElse(List.of())));
    this.policy = settings.contentSecurityPolicy();
    this.api = api;
    this.pages = pages;
  }

  void install(@Observes Router router) {
    router.route().order(Integer.MIN_VALUE).handler(call -> receive(call.request()));
  }

  private void receive(HttpServerRequest request) {
    if (!intake.enter(request)) {
      return;
    }
    long began = System.nanoTime();
    Span span =
        tracing.entering(request.getHeader(InlayHeaders.TRACEPARENT), request.method().name());
    Trace trace =
        span == null
            ? Trace.of(request.getHeader(InlayHeaders.TRACEPARENT))
            : Trace.of(span.with("url.path", request.path()));
    Visitor visitor = new Visitor(request.pause(), trace, proxies, policy);
    boolean isApi = ApiDoor.handles(request.path());
    Future.succeededFuture(visitor)
        .compose(isApi ? api::serve : pages::serve)
        .onFailure(failure -> Refusals.send(visitor, failure, isApi))
        .onComplete(
            either -> {
              metrics.record(
                  isApi ? RequestMetrics.Route.API : routeOf(request.path()),
                  request.response().getStatusCode(),
                  System.nanoTime() - began);
              intake.leave();
              if (span != null) {
                span.end(request.response().getStatusCode());
              }
              discardBody(request);
            });
  }

  private static RequestMetrics.Route routeOf(String path) {
    if (path.contains("/media/")) {
      return RequestMetrics.Route.MEDIA;
    }
    return path.contains(SignIn.ROOT) ? RequestMetrics.Route.AUTH : RequestMetrics.Route.PAGE;
  }

  /** A sender that is cut off in mid-upload may never read the answer, so it gets a little time. */
  private void discardBody(HttpServerRequest request) {
    if (request.isEnded()) {
      return;
    }
    if (Bodies.isPresent(request)) {
      long timer = vertx.setTimer(LINGER_MS, id -> Relay.abort(request));
      request.handler(null).endHandler(end -> vertx.cancelTimer(timer));
    }
    request.resume();
  }
}
