package dev.inlay.polls.protocol;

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
import java.net.URL;
import java.text.ParseException;
import java.time.Duration;
import java.util.Set;

/** Verifies the tokens that Inlay makes for this addon. */
final class Tokens {
  static final String ISSUER = "inlay";
  static final String AUDIENCE = "polls";

  private static final int FETCH_MS = 2_000;
  private static final int MAX_KEY_SET_BYTES = 64 * 1024;
  private static final Duration KEEP_KEYS = Duration.ofMinutes(5);
  private static final Duration KEEP_KEYS_IN_OUTAGE = Duration.ofHours(1);
  private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(1);

  private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();

  Tokens(JWKSource<SecurityContext> keys) {
    processor.setJWSKeySelector(new JWSVerificationKeySelector<>(JWSAlgorithm.RS256, keys));
    // A guest's token has no subject.
    processor.setJWTClaimsSetVerifier(
        new DefaultJWTClaimsVerifier<>(
            AUDIENCE, new JWTClaimsSet.Builder().issuer(ISSUER).build(), Set.of("exp", "app")));
  }

  /** Fetches keys when a token first needs them, and again for a key that it doesn't know. */
  static Tokens withKeysAt(URL keySet) {
    return new Tokens(
        JWKSourceBuilder.create(
                keySet, new DefaultResourceRetriever(FETCH_MS, FETCH_MS, MAX_KEY_SET_BYTES))
            .cache(KEEP_KEYS.toMillis(), 2L * FETCH_MS)
            .refreshAheadCache(false)
            .rateLimited(BETWEEN_FETCHES.toMillis())
            .outageTolerant(KEEP_KEYS_IN_OUTAGE.toMillis())
            .build());
  }

  /**
   * The token's claims. This may block while keys are fetched.
   *
   * @throws JOSEException if the keys can't be had, which says nothing about the token
   */
  JWTClaimsSet verify(String token) throws ParseException, BadJOSEException, JOSEException {
    return processor.process(token, null);
  }
}
