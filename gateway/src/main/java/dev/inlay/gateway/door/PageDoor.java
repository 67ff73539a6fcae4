package dev.inlay.gateway.door;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.cache.OwnChanges;
import dev.inlay.gateway.page.PageRequest;
import dev.inlay.gateway.page.PageServer;
import dev.inlay.gateway.upstream.Forward;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.upstream.Targets;
import dev.inlay.gateway.visitor.BearerTokens;
import dev.inlay.gateway.visitor.Visitor;
import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.util.List;

/** Lets in requests for pages and media. */
@Singleton
final class PageDoor {
  private final Directory directory;
  private final Service pageService;
  private final PageServer pages;
  private final BearerTokens tokens;
  private final Bodies bodies;
  private final OwnChanges changes;

  PageDoor(
      Directory directory,
      Services services,
      PageServer pages,
      BearerTokens tokens,
      Bodies bodies,
      OwnChanges changes) {
    this.directory = directory;
    this.pageService = services.pages();
    this.pages = pages;
    this.tokens = tokens;
    this.bodies = bodies;
    this.changes = changes;
  }

  Future<Void> serve(Visitor visitor) {
    HttpServerRequest http = visitor.request();
    if (http.path().equals(Internal.JWKS)) {
      Forward forward = pageService.forward(visitor);
      return forward
          .send(HttpMethod.GET, Internal.JWKS, visitor.headers(List.of()), null)
          .compose(forward::relay);
    }
    PageRequest request =
        PageRequest.of(
            visitor,
            directory.match(visitor.source().authority(), http.path()),
            http.query(),
            changes.of(visitor));
    return Future.succeededFuture(visitor)
        .compose(this::admit)
        .compose(
            admitted ->
                visitor.isSafe() ? pages.read(request) : pages.write(request, bodies.forPage(http)))
        .recover(failure -> refuseInLayout(request, failure));
  }

  private Future<Void> admit(Visitor visitor) {
    Targets.check(visitor.request().path());
    return visitor.authenticate(tokens);
  }

  private Future<Void> refuseInLayout(PageRequest request, Throwable failure) {
    HttpServerResponse response = request.visitor().request().response();
    if (!(failure instanceof ProblemException refusal)
        || refusal.problem().status() >= 500
        || response.headWritten()
        || response.closed()) {
      return Future.failedFuture(failure);
    }
    response.headers().clear();
    return pages
        .refuse(request, refusal.problem())
        .recover(alsoDown -> Future.failedFuture(failure));
  }
}
