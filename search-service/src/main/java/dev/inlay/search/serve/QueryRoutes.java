package dev.inlay.search.serve;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.Problems;
import dev.inlay.kit.service.Routes;
import dev.inlay.search.find.Question;
import dev.inlay.search.site.Visitor;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** The calls that anyone may make. */
@Singleton
final class QueryRoutes {
  static final String ROOT = "/api/v1/search";

  /** For calls that need no body. */
  static final int SMALL_BODY = 4_096;

  private final Searching searching;

  QueryRoutes(Searching searching) {
    this.searching = searching;
  }

  void install(@Observes Router router) {
    Routes.describe(router, QueryRoutes.class);
    router
        .get(ROOT)
        .handler(Routes.handle(SMALL_BODY, "a search has none", (call, body) -> search(call)));
    router
        .get(ROOT + "/suggestions")
        .handler(Routes.handle(SMALL_BODY, "a search has none", (call, body) -> suggest(call)));
    router
        .route(ROOT + "*")
        .last()
        .handler(
            call ->
                Problems.send(
                    call.response(),
                    Problem.of(
                        404,
                        "The API has no call "
                            + call.request().method()
                            + " "
                            + call.request().path()
                            + ".")));
  }

  private Future<Void> search(RoutingContext call) {
    Question question = Question.read(Query.parse(call.request().query()));
    return contextOf(call.request())
        .compose(context -> searching.search(context, question))
        .compose(results -> Routes.json(call, results));
  }

  private Future<Void> suggest(RoutingContext call) {
    String text = requireNonNullElse(Query.parse(call.request().query()).first("q"), "");
    return contextOf(call.request())
        .compose(context -> searching.suggest(context, text))
        .compose(suggestions -> Routes.json(call, suggestions));
  }

  /** An addon that Inlay called searches as the visitor of that call, and in that call's app. */
  private Future<Searching.Context> contextOf(HttpServerRequest request) {
    String header = request.getHeader(Internal.ADDON_CLAIMS);
    JsonNode claims = Json.read(header == null ? "{}" : Percent.decode(header), JsonNode.class);
    Visitor visitor =
        new Visitor(
            claims.path("app").asText(requireNonNullElse(request.getHeader(InlayHeaders.APP), "")),
            claims
                .path("language")
                .asText(requireNonNullElse(request.getHeader(InlayHeaders.LANGUAGE), "")),
            header == null ? Member.read(request::getHeader) : Member.ofClaims(claims),
            request.getHeader(InlayHeaders.TRACEPARENT));
    return searching.contextAt(
        visitor,
        Internal.revision(request.getHeader(Internal.SITE_REVISION)),
        Internal.revision(request.getHeader(Internal.ADDONS_REVISION)));
  }
}
