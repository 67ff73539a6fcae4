package dev.inlay.gateway.provider;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.JwksVerificationKeyResolver;
import org.jose4j.lang.JoseException;

/** What the provider publishes: its endpoints, and the keys that verify its tokens. */
record Metadata(JsonNode endpoints, JwtConsumer verifier) {
  private static final String[] ALGORITHMS = {
    "RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA"
  };
  private static final int SKEW_SECONDS = 60;

  static Metadata of(JsonNode endpoints, String keys, String clientId) {
    try {
      return new Metadata(
          endpoints,
          new JwtConsumerBuilder()
              .setVerificationKeyResolver(
                  new JwksVerificationKeyResolver(new JsonWebKeySet(keys).getJsonWebKeys()))
              .setJwsAlgorithmConstraints(ConstraintType.PERMIT, ALGORITHMS)
              .setExpectedIssuer(endpoints.path("issuer").asText())
              .setExpectedAudience(clientId)
              .setRequireExpirationTime()
              .setAllowedClockSkewInSeconds(SKEW_SECONDS)
              .build());
    } catch (JoseException e) {
      throw new IllegalStateException("The identity provider's keys can't be read", e);
    }
  }

  /** Empty if the provider has no such endpoint. */
  String endpoint(String name) {
    return endpoints.path(name + "_endpoint").asText();
  }

  /** The claims of a token that the provider made for this client; a 400 for any other. */
  JsonNode verify(String token) {
    try {
      JwtClaims claims = verifier.processToClaims(token);
      return Json.read(claims.toJson(), JsonNode.class);
    } catch (InvalidJwtException e) {
      throw new ProblemException(400, "The identity provider's token is not valid.");
    }
  }
}
