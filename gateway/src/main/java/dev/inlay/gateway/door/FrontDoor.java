package dev.inlay.gateway.door;

import dev.inlay.gateway.reply.Refusals;
import dev.inlay.gateway.reply.RequestMetrics;
import dev.inlay.gateway.settings.GatewaySettings;
import dev.inlay.gateway.signin.SignIn;
import dev.inlay.gateway.visitor.Proxies;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.Relay;
import dev.inlay.kit.net.HostList;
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

  FrontDoor(
      Vertx vertx, GatewaySettings settings, ApiDoor api, PageDoor pages, RequestMetrics metrics) {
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
    long began = System.nanoTime();
    Visitor visitor = new Visitor(request.pause(), proxies, policy);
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
