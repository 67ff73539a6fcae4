package dev.inlay.sessions.api;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.kit.api.Requests;
import dev.inlay.kit.service.Routes;
import dev.inlay.sessions.store.IncidentStore;
import dev.inlay.sessions.store.SessionStore;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Members list and end their own sessions, and administrators anyone's. */
@Singleton
final class PublicRoutes {
  private static final String SESSIONS = "/api/v1/sessions";

  private final SessionStore sessions;
  private final IncidentStore incidents;

  PublicRoutes(SessionStore sessions, IncidentStore incidents) {
    this.sessions = sessions;
    this.incidents = incidents;
  }

  void install(@Observes Router router) {
    router.get(SESSIONS).handler(withoutBody(this::list));
    router.delete(SESSIONS).handler(withoutBody(this::endAll));
    router.delete(SESSIONS + "/:id").handler(withoutBody(this::endOne));
    router.get("/api/v1/security-log").handler(withoutBody(this::readLog));
    router
        .route("/api/*")
        .handler(
            withoutBody(
                call ->
                    Future.failedFuture(new ProblemException(404, "The API has no such call."))));
    Routes.describe(router, PublicRoutes.class);
  }

  private static Handler<RoutingContext> withoutBody(
      Function<RoutingContext, Future<Void>> action) {
    return Routes.handle(1_024, "this call takes none", (call, none) -> action.apply(call));
  }

  private Future<Void> list(RoutingContext call) {
    boolean all = "true".equals(call.queryParams().get("all"));
    if (all) {
      Member.requireAdministrator(caller(call));
    }
    return sessions
        .list(
            all ? null : subject(call),
            requireNonNullElse(cursor(call, "[0-9]{1,19}"), "0"),
            limit(call))
        .compose(listing -> Routes.json(call, listing));
  }

  private Future<Void> endAll(RoutingContext call) {
    return sessions
        .end(new SessionCalls.End(null, null, subject(call)), null)
        .compose(ended -> ended(call));
  }

  private Future<Void> endOne(RoutingContext call) {
    Member caller = caller(call);
    String id = call.pathParam("id");
    return sessions
        .end(
            new SessionCalls.End(id, null, null),
            caller.isIn(Member.ADMINISTRATORS) ? null : caller.id())
        .compose(
            ended ->
                ended.isEmpty()
                    ? Future.failedFuture(
                        new ProblemException(404, new Fault("id", id, "one of your sessions")))
                    : ended(call));
  }

  private Future<Void> readLog(RoutingContext call) {
    Member.requireAdministrator(caller(call));
    return incidents
        .read(cursor(call, "[0-9]{1,18}-[0-9]{1,18}"), limit(call))
        .compose(listing -> Routes.json(call, listing));
  }

  private static Future<Void> ended(RoutingContext call) {
    return call.response().setStatusCode(204).putHeader(SessionCalls.ENDED_HEADER, "1").end();
  }

  /** The member whom a call is about: the caller, unless an administrator names another. */
  private static String subject(RoutingContext call) {
    String user = call.queryParams().get("user");
    if (user == null || user.isEmpty() || user.equals(caller(call).id())) {
      return caller(call).id();
    }
    Member.requireAdministrator(caller(call));
    return user;
  }

  private static Member caller(RoutingContext call) {
    Member member = Member.read(call.request()::getHeader);
    if (member == null) {
      throw new ProblemException(401, "This call needs a bearer token.");
    }
    return member;
  }

  private static int limit(RoutingContext call) {
    return Requests.limit(call.queryParams().get("limit"));
  }

  private static @Nullable String cursor(RoutingContext call, String shape) {
    String cursor = call.queryParams().get("cursor");
    if (cursor != null && !cursor.matches(shape)) {
      throw new ProblemException(400, new Fault("cursor", cursor, "the 'next' of an earlier page"));
    }
    return cursor;
  }
}
