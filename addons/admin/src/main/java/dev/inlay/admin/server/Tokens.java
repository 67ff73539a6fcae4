package dev.inlay.admin.server;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import java.net.URL;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Verifies the tokens with which Inlay calls this addon for a member. */
final class Tokens {
  private static final String BEARER = "Bearer ";
  private static final int FETCH_MS = 3_000;
  private static final int MAX_KEY_SET_BYTES = 64 * 1024;

  private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();

  record Caller(String app, String language, Member member) {}

  Tokens(JWKSource<SecurityContext> keys) {
    processor.setJWSKeySelector(new JWSVerificationKeySelector<>(JWSAlgorithm.RS256, keys));
    processor.setJWTClaimsSetVerifier(
        new DefaultJWTClaimsVerifier<>(
            "admin",
            new JWTClaimsSet.Builder().issuer("inlay").build(),
            Set.of("exp", "app", "sub")));
  }

  static Tokens withKeysAt(URL keySet) {
    return new Tokens(
        JWKSourceBuilder.create(
                keySet, new DefaultResourceRetriever(FETCH_MS, FETCH_MS, MAX_KEY_SET_BYTES))
            .refreshAheadCache(false)
            .rateLimited(1_000)
            .outageTolerant(Duration.ofHours(1).toMillis())
            .build());
  }

  /** Takes an {@code Authorization} header. It may block while keys are fetched. */
  Caller verify(String authorization) {
    if (!authorization.startsWith(BEARER)) {
      throw new ProblemException(401, "This call needs Inlay's bearer token.");
    }
    try {
      JWTClaimsSet claims = processor.process(authorization.substring(BEARER.length()), null);
      return new Caller(
          claims.getStringClaim("app"),
          requireNonNullElse(claims.getStringClaim("language"), "en"),
          new Member(
              claims.getSubject(),
              requireNonNullElse(claims.getStringClaim("name"), ""),
              requireNonNullElse(claims.getStringListClaim("groups"), List.of())));
    } catch (ParseException | BadJOSEException invalid) {
      throw new ProblemException(401, "The token is not valid: " + invalid.getMessage());
    } catch (JOSEException noKeys) {
      throw new ProblemException(503, "Inlay's keys can't be read: " + noKeys.getMessage());
    }
  }
}
