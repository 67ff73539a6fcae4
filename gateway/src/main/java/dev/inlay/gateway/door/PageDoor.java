package dev.inlay.gateway.door;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.apps.AppTable;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.upstream.BodyLimit;
import dev.inlay.gateway.upstream.Forward;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.visitor.BearerTokens;
import dev.inlay.gateway.visitor.Preferences;
import dev.inlay.gateway.visitor.Visitor;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Serves pages and media. */
@Singleton
final class PageDoor {
  private static final List<String> KEPT = List.of("accept", "range", "if-range", "if-none-match");

  private final Directory directory;
  private final Service pages;
  private final BearerTokens tokens;
  private final Bodies bodies;

  PageDoor(Directory directory, Services services, BearerTokens tokens, Bodies bodies) {
    this.directory = directory;
    this.pages = services.pages();
    this.tokens = tokens;
    this.bodies = bodies;
  }

  Future<Void> serve(Visitor visitor) {
    HttpServerRequest request = visitor.request();
    if (request.path().equals(Internal.JWKS)) {
      return forward(visitor, request.method(), Internal.JWKS, visitor.headers(List.of()), null);
    }
    AppTable.Match match = directory.match(visitor.source().authority(), request.path());
    return Future.succeededFuture(request.path())
        .compose(path -> admit(visitor, path))
        .compose(
            admitted ->
                forward(
                    visitor,
                    request.method(),
                    Targets.withQuery(Internal.PAGES + match.path(), request),
                    headers(visitor, match),
                    bodies.forPage(request)))
        .recover(failure -> refuseInLayout(visitor, match, failure));
  }

  private Future<Void> admit(Visitor visitor, String path) {
    Targets.check(path);
    return visitor.authenticate(tokens);
  }

  private Future<Void> refuseInLayout(Visitor visitor, AppTable.Match match, Throwable failure) {
    HttpServerResponse response = visitor.request().response();
    if (!(failure instanceof ProblemException refusal)
        || refusal.problem().status() >= 500
        || response.headWritten()
        || response.closed()) {
      return Future.failedFuture(failure);
    }
    response.headers().clear();
    MultiMap headers =
        headers(visitor, match)
            .add(Internal.REFUSAL, Percent.encode(Json.write(refusal.problem())));
    return forward(
            visitor,
            visitor.isHead() ? HttpMethod.HEAD : HttpMethod.GET,
            Internal.PAGES + "/",
            headers,
            null)
        .recover(alsoDown -> Future.failedFuture(failure));
  }

  private Future<Void> forward(
      Visitor visitor,
      HttpMethod method,
      String target,
      MultiMap headers,
      @Nullable BodyLimit limit) {
    Forward forward = pages.forward(visitor);
    return forward.send(method, target, headers, limit).compose(forward::relay);
  }

  private MultiMap headers(Visitor visitor, AppTable.Match match) {
    HttpServerRequest request = visitor.request();
    MultiMap headers =
        visitor
            .headers(KEPT)
            .add(InlayHeaders.APP, match.place().app())
            .add(
                InlayHeaders.LANGUAGE,
                Preferences.language(
                    request.getHeader(HttpHeaders.ACCEPT_LANGUAGE), match.place().languages()))
            .add(
                InlayHeaders.DEVICE, Preferences.device(request.getHeader(HttpHeaders.USER_AGENT)));
    directory.demandRevisions(headers);
    return headers;
  }
}
