package dev.inlay.content.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.inlay.content.sql.Waiting;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import jakarta.inject.Singleton;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Verifies Inlay's tokens. A screen's is made out to the addon whose content it shows. */
@Singleton
final class Tokens {
  private static final int FETCH_MS = 5_000;

  private final DefaultJWTProcessor<com.nimbusds.jose.proc.SecurityContext> processor =
      new DefaultJWTProcessor<>();

  // Inlay reuses a token for calls with the same facts, so most calls need no RSA.
  private final Cache<String, JsonNode> verified =
      Caffeine.newBuilder().maximumSize(5_000).expireAfterWrite(Duration.ofMinutes(1)).build();

  Tokens(@ConfigProperty(name = "inlay.jwks-url") URI keys) throws MalformedURLException {
    processor.setJWSKeySelector(
        new JWSVerificationKeySelector<>(
            JWSAlgorithm.RS256,
            JWKSourceBuilder.create(
                    keys.toURL(), new DefaultResourceRetriever(FETCH_MS, FETCH_MS, 1 << 16))
                .refreshAheadCache(false)
                .rateLimited(1_000)
                .outageTolerant(Duration.ofHours(1).toMillis())
                .build()));
    processor.setJWTClaimsSetVerifier(
        new DefaultJWTClaimsVerifier<>(
            new JWTClaimsSet.Builder().issuer("inlay").build(), Set.of("exp", "aud")));
  }

  /** The claims of a token for one addon. Throws a 401 for any other. */
  JsonNode claims(String token, String audience) {
    JsonNode claims = verified.get(token, this::verify);
    if (!claims.path("aud").asText().equals(audience)) {
      throw new ProblemException(401, "The token is not for " + audience + ".");
    }
    return claims;
  }

  private JsonNode verify(String token) {
    try {
      return Json.tree(processor.process(token, null).toJSONObject());
    } catch (ParseException | BadJOSEException invalid) {
      throw new ProblemException(
          401, "This call needs a valid token from Inlay: " + invalid.getMessage());
    } catch (JOSEException noKeys) {
      throw new Waiting.Unavailable("Inlay's keys can't be read at inlay.jwks-url.", noKeys);
    }
  }
}
