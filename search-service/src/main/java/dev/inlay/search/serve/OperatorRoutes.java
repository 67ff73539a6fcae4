package dev.inlay.search.serve;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.Routes;
import dev.inlay.search.kafka.Refills;
import dev.inlay.search.kafka.Refusals;
import dev.inlay.search.log.Follower;
import dev.inlay.search.site.Blocking;
import dev.inlay.search.site.SearchSettings;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The calls for administrators. */
@Singleton
final class OperatorRoutes {
  private static final int DEFAULT_LIMIT = 100;
  private static final int MAX_LIMIT = 1_000;

  private final Follower follower;
  private final Searching searching;
  private final Refills refills;
  private final Refusals refusals;
  private final String engine;
  private final Blocking workers = new Blocking("search-operator", 1);

  OperatorRoutes(
      Indexing indexing,
      Searching searching,
      Refills refills,
      Refusals refusals,
      SearchSettings settings) {
    this.follower = indexing.follower();
    this.searching = searching;
    this.refills = refills;
    this.refusals = refusals;
    this.engine = settings.engine().name().toLowerCase(Locale.ROOT);
  }

  void install(@Observes Router router) {
    router.get(QueryRoutes.ROOT + "/status").handler(answer(200, query -> status()));
    router.get(QueryRoutes.ROOT + "/refused").handler(answer(200, this::refused));
    router
        .post(QueryRoutes.ROOT + "/reindex")
        .handler(answer(202, query -> workers.run(() -> Map.of("build", refills.everything()))));
  }

  private static Handler<RoutingContext> answer(int status, Function<Query, Future<?>> action) {
    return Routes.handle(
        QueryRoutes.SMALL_BODY,
        "this call has none",
        (call, body) -> {
          Member member = Member.read(call.request()::getHeader);
          if (member == null && call.request().getHeader(Internal.ADDON) == null) {
            throw new ProblemException(401, "This call needs a bearer token.");
          }
          Member.requireAdministrator(member);
          return action
              .apply(Query.parse(call.request().query()))
              .compose(
                  value -> {
                    call.response().setStatusCode(status);
                    return Routes.json(call, value);
                  });
        });
  }

  private Future<?> status() {
    return searching
        .count()
        .otherwise(0L)
        .map(
            documents ->
                Json.tree(follower.status()).put("engine", engine).put("documents", documents));
  }

  private Future<?> refused(Query query) {
    long cursor =
        number(query, "cursor", Long.MAX_VALUE, Long.MAX_VALUE, "the 'next' of an earlier page");
    int limit =
        (int)
            number(
                query, "limit", MAX_LIMIT, DEFAULT_LIMIT, "a whole number from 1 to " + MAX_LIMIT);
    return workers.run(() -> refusals.before(cursor, limit));
  }

  private static long number(Query query, String name, long max, long fallback, String expected) {
    String text = query.first(name);
    if (text != null && !(text.matches("[1-9][0-9]{0,17}") && Long.parseLong(text) <= max)) {
      throw new ProblemException(400, new Fault(name, text, expected));
    }
    return text == null ? fallback : Long.parseLong(text);
  }
}
