package dev.inlay.gateway.visitor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.service.QuietLog;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/** Verifies the identity provider's access tokens. */
@Singleton
public final class BearerTokens {
  private static final QuietLog LOG = new QuietLog(BearerTokens.class);
  private static final String SCHEME = "Bearer ";
  private static final Duration DEADLINE = Duration.ofSeconds(10);

  private final TenantIdentityProvider provider;

  BearerTokens(TenantIdentityProvider provider) {
    this.provider = provider;
  }

  /** The token in an {@code Authorization} header; null if it holds none. */
  public static @Nullable String in(@Nullable String authorization) {
    boolean bearer =
        authorization != null && authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
    return bearer ? requireNonNull(authorization).substring(SCHEME.length()).strip() : null;
  }

  /** The token's member. It fails with a 401, or a 503 if the provider's keys can't be had. */
  public Future<Member> verify(String token, String requestId) {
    Uni<SecurityIdentity> identity =
        Uni.createFrom().deferred(() -> provider.authenticate(new AccessTokenCredential(token)));
    return Futures.here(identity.ifNoItem().after(DEADLINE).fail().subscribeAsCompletionStage())
        .map(BearerTokens::memberOf)
        .recover(failure -> Future.failedFuture(explain(failure, requestId)));
  }

  private static Member memberOf(SecurityIdentity identity) {
    if (!(identity.getPrincipal() instanceof JsonWebToken claims) || claims.getSubject() == null) {
      throw new AuthenticationFailedException("The token has no subject");
    }
    String name = claims.<Object>claim("name").map(Object::toString).orElseGet(claims::getName);
    return new Member(
        claims.getSubject(),
        requireNonNullElse(name, claims.getSubject()),
        List.copyOf(identity.getRoles()));
  }

  private static ProblemException explain(Throwable failure, String requestId) {
    if (failure instanceof AuthenticationFailedException) {
      return new ProblemException(401, "The bearer token is not valid, or has expired.");
    }
    LOG.warn("Can't verify tokens: " + failure, requestId);
    return new ProblemException(503, "The identity provider can't be reached. Try again shortly.");
  }
}
