package dev.inlay.search.addon;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.SecurityContext;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.token.Tokens;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.search.site.Visitor;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Tells for which visitor Inlay calls this addon. */
@Singleton
final class Visitors {
  private static final String BEARER = "Bearer ";

  private final Tokens tokens;

  @Inject
  Visitors(@ConfigProperty(name = "inlay.page-service.url") URI pages, ServiceSecret secret)
      throws MalformedURLException {
    this(
        Tokens.keysAt(
            pages.resolve(Internal.JWKS).toURL(),
            Map.of(Internal.SERVICE_TOKEN, List.of(secret.token()))));
  }

  Visitors(JWKSource<SecurityContext> keys) {
    this.tokens = new Tokens("search", keys, "app");
  }

  /** Whom a call is for. This may block while keys are fetched. */
  Visitor verify(@Nullable String authorization, @Nullable String traceparent) {
    try {
      String token =
          authorization != null && authorization.startsWith(BEARER)
              ? authorization.substring(BEARER.length())
              : "";
      JsonNode claims = tokens.verify(token);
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
