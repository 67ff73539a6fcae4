package dev.inlay.pages.addon;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.CallbackToken;
import dev.inlay.pages.limits.Workers;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Map;

/**
 * Signs the tokens of the registry's calls. One has no {@code app} claim, so it can't pass for a
 * page's call, and it holds the callback's body, so it proves that callback alone.
 */
@Singleton
public final class CallbackTokens {
  private static final Duration LIFE = Duration.ofMinutes(2);

  private final Credentials credentials;
  private final Workers workers;

  CallbackTokens(Credentials credentials, Workers workers) {
    this.credentials = credentials;
    this.workers = workers;
  }

  public Future<CallbackToken> issue(CallbackToken.Request request) {
    Instant now = Instant.now();
    JWTClaimsSet claims =
        new JWTClaimsSet.Builder()
            .issuer("inlay")
            .audience(request.addon())
            .issueTime(Date.from(now))
            .expirationTime(Date.from(now.plus(LIFE)))
            .claim(request.claim(), Json.read(request.value().toString(), Map.class))
            .build();
    return workers.run(() -> new CallbackToken(credentials.sign(claims)));
  }
}
