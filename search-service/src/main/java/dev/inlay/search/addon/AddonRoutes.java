package dev.inlay.search.addon;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.kit.service.Routes;
import dev.inlay.search.serve.Searching;
import dev.inlay.search.site.Blocking;
import dev.inlay.search.site.PageService;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The addon's screens and its block. */
@Singleton
final class AddonRoutes {
  private static final String PAGE = "site:search";
  private static final String ASSETS =
      "</assets/search.css>; rel=stylesheet, </assets/search.js>; rel=script";

  private final Visitors visitors;
  private final Searching searching;
  private final PageService pages;
  private final Blocking verifiers = new Blocking("search-tokens", 2);

  AddonRoutes(Visitors visitors, Searching searching, PageService pages) {
    this.visitors = visitors;
    this.searching = searching;
    this.pages = pages;
  }

  void install(@Observes Router router) {
    router.get("/addon/results").handler(signed(this::results));
    router.get("/addon/box").handler(signed(this::box));
    router.get("/addon/suggestions").handler(signed(this::suggestions));
  }

  private Handler<RoutingContext> signed(
      BiFunction<RoutingContext, Searching.Context, Future<Void>> action) {
    return Routes.handle(
        0,
        "a GET has none",
        (call, body) -> {
          String authorization = call.request().getHeader("authorization");
          String traceparent = call.request().getHeader(InlayHeaders.TRACEPARENT);
          return verifiers
              .run(() -> visitors.verify(authorization, traceparent))
              .compose(searching::latestContext)
              .compose(context -> action.apply(call, context));
        });
  }

  private Future<Void> results(RoutingContext call, Searching.Context context) {
    Query query = Query.parse(call.request().query());
    ResultsPage page =
        new ResultsPage(query, context.app(), context.owners(), context.visitor().language());
    String title =
        Titles.of(
            context.app(), context.visitor().language(), requireNonNullElse(query.first("q"), ""));
    call.response().putHeader(InlayHeaders.TITLE, Percent.encode(title));
    return Future.succeededFuture()
        .compose(start -> searching.search(context, page.question()))
        .map(page::showing)
        .recover(failure -> explain(call, page, failure))
        .compose(
            data ->
                hiddenFields(context)
                    .compose(hidden -> view(call, "results", data.putPOJO("hidden", hidden))));
  }

  /** A bad filter, or an index that is away, leaves the visitor with their form and a reason. */
  private static Future<ObjectNode> explain(
      RoutingContext call, ResultsPage page, Throwable failure) {
    if (!(failure instanceof ProblemException refusal)) {
      return Future.failedFuture(failure);
    }
    call.response().setStatusCode(refusal.problem().status());
    return Future.succeededFuture(page.refusing(refusal.problem()));
  }

  private Future<Void> box(RoutingContext call, Searching.Context context) {
    return hiddenFields(context).compose(hidden -> view(call, "box", Map.of("hidden", hidden)));
  }

  private Future<Void> suggestions(RoutingContext call, Searching.Context context) {
    call.response().putHeader("cache-control", "no-store");
    String text = requireNonNullElse(Query.parse(call.request().query()).first("q"), "");
    return searching.suggest(context, text).compose(suggestions -> Routes.json(call, suggestions));
  }

  /** A GET form drops its action's query, where some apps' links hold the page and the language. */
  private Future<List<Query.Pair>> hiddenFields(Searching.Context context) {
    String language = context.visitor().language();
    return pages
        .addresses(context.rules().revision(), context.visitor(), List.of(PAGE))
        .map(
            addresses -> {
              Query query =
                  Query.parse(URI.create(requireNonNull(addresses.get(PAGE))).getRawQuery());
              return query
                  .with("lang", context.app().languages().indexOf(language) > 0 ? language : null)
                  .pairs();
            });
  }

  private static Future<Void> view(RoutingContext call, String template, Object data) {
    return call.response()
        .putHeader("content-type", InlayHeaders.VIEW_TYPE)
        .putHeader("link", ASSETS)
        .end(Json.write(Map.of("template", template, "data", data)));
  }
}
