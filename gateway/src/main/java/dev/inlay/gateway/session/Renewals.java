package dev.inlay.gateway.session;

import dev.inlay.contracts.session.Session;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.gateway.provider.Provider;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.kit.service.ServiceClient;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks members with the identity provider now and then, beside their requests. New groups take
 * effect, and a session whose account was disabled ends. While the provider is down, nothing
 * changes.
 */
@Singleton
final class Renewals {
  private static final QuietLog LOG = new QuietLog(Renewals.class);

  private final ServiceClient store;
  private final Provider provider;

  Renewals(Services services, Provider provider) {
    this.store = services.sessions().documents();
    this.provider = provider;
  }

  void ifDue(@Nullable Session session) {
    if (session == null || !session.renewalDue()) {
      return;
    }
    String record = session.record();
    post(SessionCalls.RENEW, new SessionCalls.Renewal(record, null, null))
        .compose(
            token ->
                token.refreshToken().isEmpty()
                    ? Future.succeededFuture(token)
                    : provider
                        .refresh(token.refreshToken())
                        .compose(identity -> keep(record, identity)))
        .onFailure(
            failure -> LOG.warn("Can't renew a member's sign-in: " + failure.getMessage(), "none"));
  }

  private Future<SessionCalls.Token> keep(String record, Optional<Provider.Identity> identity) {
    return identity.isPresent()
        ? post(
            SessionCalls.RENEW,
            new SessionCalls.Renewal(
                record, identity.get().member(), identity.get().refreshToken()))
        : post(SessionCalls.END, new SessionCalls.End(record, null, null));
  }

  private Future<SessionCalls.Token> post(String path, Object call) {
    return store.post(path, call, SessionCalls.Token.class, Sessions.DEADLINE);
  }
}
