package dev.inlay.gateway.visitor;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.service.ServiceClient;
import io.vertx.core.Future;
import java.time.Duration;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.JwksVerificationKeyResolver;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/** Knows an addon by a token that Inlay called it with. Only that addon was ever sent it. */
public final class AddonTokens {
  private static final String ISSUER = "inlay";
  private static final JwtConsumer UNCHECKED =
      new JwtConsumerBuilder()
          .setSkipAllValidators()
          .setDisableRequireSignature()
          .setSkipSignatureVerification()
          .build();

  private final ServiceClient pageService;
  private final AsyncCache<String, JwtConsumer> verifiers =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(1)).buildAsync();

  public AddonTokens(ServiceClient pageService) {
    this.pageService = pageService;
  }

  /** Whether a token says that Inlay issued it, which only decides whose keys it is held to. */
  public static boolean claimsToBeOurs(String token) {
    try {
      return ISSUER.equals(UNCHECKED.processToClaims(token).getIssuer());
    } catch (InvalidJwtException | MalformedClaimException e) {
      return false;
    }
  }

  /** The addon that verified claims are for. */
  public static String addonOf(JsonNode claims) {
    JsonNode audience = claims.path("aud");
    return (audience.isArray() ? audience.path(0) : audience).asText();
  }

  /** The token's claims. It fails with a 401, or a 503 if the keys can't be had. */
  public Future<JsonNode> verify(@Nullable String token) {
    String text = requireNonNullElse(token, "");
    return verify(text, "")
        .recover(refused -> verify(text, "again " + System.currentTimeMillis() / 2_000));
  }

  /** A refused token is held to fresh keys, at most every two seconds, since its key may be new. */
  private Future<JsonNode> verify(String token, String edition) {
    return Futures.shared(
            verifiers,
            edition,
            () -> pageService.get(Internal.JWKS).map(keys -> verifier(keys.orElseThrow())))
        .recover(
            failure ->
                Future.failedFuture(
                    new ProblemException(
                        503, "The page service is unavailable. Try again shortly.")))
        .map(verifier -> claimsOf(verifier, token));
  }

  private static JwtConsumer verifier(String keys) {
    try {
      return new JwtConsumerBuilder()
          .setVerificationKeyResolver(
              new JwksVerificationKeyResolver(new JsonWebKeySet(keys).getJsonWebKeys()))
          .setJwsAlgorithmConstraints(ConstraintType.PERMIT, AlgorithmIdentifiers.RSA_USING_SHA256)
          .setExpectedIssuer(ISSUER)
          .setRequireExpirationTime()
          .setSkipDefaultAudienceValidation()
          .build();
    } catch (JoseException e) {
      throw new IllegalStateException("The page service's keys can't be read", e);
    }
  }

  private static JsonNode claimsOf(JwtConsumer verifier, String token) {
    try {
      return Json.read(verifier.processToClaims(token).getRawJson(), JsonNode.class);
    } catch (InvalidJwtException e) {
      throw new ProblemException(
          401, "This call needs a token that Inlay lately called the addon with.");
    }
  }
}
