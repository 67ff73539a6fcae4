package dev.inlay.search.addon;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.*;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.*;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.*;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.search.site.Visitor;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Verifies the tokens that Inlay calls this addon with. */
@Singleton
final class Tokens {
  private static final String BEARER = "Bearer ";
  private static final int FETCH_MS = 2_000;
  private static final int MAX_KEY_SET_BYTES = 64 * 1024;

  private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();

  @Inject
  Tokens(@ConfigProperty(name = "inlay.page-service.url") URI pages, ServiceSecret secret)
      throws MalformedURLException {
    this(keysOf(pages, secret));
  }

  Tokens(JWKSource<SecurityContext> keys) {
    processor.setJWSKeySelector(new JWSVerificationKeySelector<>(JWSAlgorithm.RS256, keys));
    processor.setJWTClaimsSetVerifier(
        new DefaultJWTClaimsVerifier<>(
            "search", new JWTClaimsSet.Builder().issuer("inlay").build(), Set.of("exp", "app")));
  }

  private static JWKSource<SecurityContext> keysOf(URI pages, ServiceSecret secret)
      throws MalformedURLException {
    DefaultResourceRetriever retriever =
        new DefaultResourceRetriever(FETCH_MS, FETCH_MS, MAX_KEY_SET_BYTES);
    retriever.setHeaders(Map.of(Internal.SERVICE_TOKEN, List.of(secret.token())));
    return JWKSourceBuilder.create(pages.resolve(Internal.JWKS).toURL(), retriever)
        .refreshAheadCache(false)
        .rateLimited(Duration.ofSeconds(1).toMillis())
        .outageTolerant(Duration.ofHours(1).toMillis())
        .build();
  }

  /** Whom a call is for. This may block while keys are fetched. */
  Visitor verify(@Nullable String authorization, @Nullable String traceparent) {
    try {
      String token =
          authorization != null && authorization.startsWith(BEARER)
              ? authorization.substring(BEARER.length())
              : "";
      JsonNode claims = Json.read(processor.process(token, null).toString(), JsonNode.class);
      return new Visitor(
          claims.path("app").asText(),
          claims.path("language").asText(),
          Member.ofClaims(claims),
          traceparent);
    } catch (ParseException | BadJOSEException bad) {
      throw new ProblemException(
          401, "This address answers only calls that Inlay signed for the addon search.");
    } catch (JOSEException noKeys) {
      throw new ProblemException(503, "Inlay's keys can't be fetched. Try again shortly.");
    }
  }
}
