package dev.inlay.sessions.api;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.kit.service.Routes;
import dev.inlay.sessions.store.IncidentStore;
import dev.inlay.sessions.store.ReplayStore;
import dev.inlay.sessions.store.SessionStore;
import io.vertx.core.Future;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** The calls in {@link SessionCalls}. */
@Singleton
final class InternalRoutes {
  private static final long MAX_CALL = 16 << 20;

  InternalRoutes() {}

  void install(
      @Observes Router router,
      SessionStore sessions,
      ReplayStore replays,
      IncidentStore incidents) {
    serve(router, SessionCalls.OPEN, SessionCalls.Open.class, sessions::open);
    serve(router, SessionCalls.CHANGES, Long.class, sessions::changes);
    serve(router, SessionCalls.COMMIT, SessionCalls.Commit.class, sessions::commit);
    serve(router, SessionCalls.SIGN_IN, SessionCalls.SignIn.class, sessions::signIn);
    serve(
        router,
        SessionCalls.END,
        SessionCalls.End.class,
        call ->
            sessions
                .end(call, null)
                .map(tokens -> new SessionCalls.Token(tokens.isEmpty() ? "" : tokens.get(0))));
    serve(router, SessionCalls.RENEW, SessionCalls.Renewal.class, sessions::renew);
    serve(router, SessionCalls.CLAIM, SessionCalls.Claim.class, replays::claim);
    serve(router, SessionCalls.OUTCOME, SessionCalls.Outcome.class, replays::settle);
    serve(router, SessionCalls.LOG, SessionCalls.Incidents.class, incidents::append);
  }

  private static <T, R> void serve(
      Router router, String path, Class<T> type, Function<T, Future<R>> action) {
    router
        .post(path)
        .handler(
            Routes.handle(
                MAX_CALL,
                "a session call",
                (call, body) ->
                    action
                        .apply(Json.read(body.toString(), type))
                        .compose(result -> Routes.json(call, result))));
  }
}
