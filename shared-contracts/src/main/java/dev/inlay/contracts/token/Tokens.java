package dev.inlay.contracts.token;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.inlay.contracts.json.Json;
import java.net.URL;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Verifies the tokens that Inlay makes for addons. */
public final class Tokens {
  private static final String ISSUER = "inlay";
  private static final int FETCH_MS = 3_000;
  private static final int MAX_KEY_SET_BYTES = 64 * 1024;
  private static final Duration KEEP_KEYS = Duration.ofMinutes(5);
  private static final Duration KEEP_KEYS_IN_OUTAGE = Duration.ofHours(1);
  private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(1);
  private static final int MAX_REMEMBERED = 5_000;

  private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
  // Inlay reuses a token for calls with the same facts, so most calls need no worker and no RSA.
  private final Cache<String, JsonNode> verified =
      Caffeine.newBuilder()
          .maximumSize(MAX_REMEMBERED)
          .expireAfterWrite(Duration.ofMinutes(1))
          .build();

  /**
   * Takes the tokens that these keys signed.
   *
   * @param addon whom they must be for; null for any addon, and then the caller checks {@code aud}
   * @param required the claims that they must have, besides {@code iss}, {@code aud} and {@code
   *     exp}
   */
  public Tokens(@Nullable String addon, JWKSource<SecurityContext> keys, String... required) {
    Set<String> claims = new HashSet<>(List.of(required));
    claims.addAll(List.of("aud", "exp"));
    processor.setJWSKeySelector(new JWSVerificationKeySelector<>(JWSAlgorithm.RS256, keys));
    processor.setJWTClaimsSetVerifier(
        new DefaultJWTClaimsVerifier<>(
            addon, new JWTClaimsSet.Builder().issuer(ISSUER).build(), claims));
  }

  /** Keys that are fetched when a token first needs them, and again for a key that is unknown. */
  public static JWKSource<SecurityContext> keysAt(URL keySet) {
    return keysAt(keySet, Map.of());
  }

  /** The same, from an address that wants headers. */
  public static JWKSource<SecurityContext> keysAt(URL keySet, Map<String, List<String>> headers) {
    DefaultResourceRetriever retriever =
        new DefaultResourceRetriever(FETCH_MS, FETCH_MS, MAX_KEY_SET_BYTES);
    retriever.setHeaders(headers);
    return JWKSourceBuilder.create(keySet, retriever)
        .cache(KEEP_KEYS.toMillis(), 2L * FETCH_MS)
        .refreshAheadCache(false)
        .rateLimited(BETWEEN_FETCHES.toMillis())
        .outageTolerant(KEEP_KEYS_IN_OUTAGE.toMillis())
        .build();
  }

  /** Verifies a token of its own making, with a key that nothing else trusts. It blocks. */
  public static void warmUp() throws JOSEException, ParseException, BadJOSEException {
    RSAKey key = new RSAKeyGenerator(RSAKeyGenerator.MIN_KEY_SIZE_BITS).generate();
    SignedJWT token =
        new SignedJWT(
            new JWSHeader(JWSAlgorithm.RS256),
            new JWTClaimsSet.Builder()
                .issuer(ISSUER)
                .audience("warm-up")
                .claim("exp", Instant.now().plusSeconds(60).getEpochSecond())
                .build());
    token.sign(new RSASSASigner(key));
    new Tokens("warm-up", new ImmutableJWKSet<>(JWKSet.parse(new JWKSet(key).toString())))
        .verify(token.serialize());
  }

  /** The claims of a token that was verified lately and has not run out since. */
  public @Nullable JsonNode remembered(String token) {
    JsonNode claims = verified.getIfPresent(token);
    return claims != null && claims.path("exp").asLong() > Instant.now().getEpochSecond()
        ? claims
        : null;
  }

  /**
   * The token's claims. This may block while keys are fetched.
   *
   * @throws JOSEException if the keys can't be had, which says nothing about the token
   */
  public JsonNode verify(String token) throws ParseException, BadJOSEException, JOSEException {
    JsonNode known = remembered(token);
    if (known != null) {
      return known;
    }
    JsonNode claims = Json.tree(processor.process(token, null).toJSONObject());
    verified.put(token, claims);
    return claims;
  }
}
