package dev.inlay.admin.server;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.token.Tokens;
import java.net.URL;
import java.text.ParseException;

/** Tells for which member Inlay calls this addon. */
final class Callers {
  private static final String BEARER = "Bearer ";

  private final Tokens tokens;

  record Caller(String app, String language, Member member) {}

  Callers(URL keySet) {
    this.tokens = new Tokens("admin", Tokens.keysAt(keySet), "app", "sub");
  }

  /** Takes an {@code Authorization} header. It may block while keys are fetched. */
  Caller verify(String authorization) {
    if (!authorization.startsWith(BEARER)) {
      throw new ProblemException(401, "This call needs Inlay's bearer token.");
    }
    try {
      JsonNode claims = tokens.verify(authorization.substring(BEARER.length()));
      return new Caller(
          claims.path("app").asText(),
          claims.path("language").asText("en"),
          requireNonNull(Member.ofClaims(claims)));
    } catch (ParseException | BadJOSEException invalid) {
      throw new ProblemException(401, "The token is not valid: " + invalid.getMessage());
    } catch (JOSEException noKeys) {
      throw new ProblemException(503, "Inlay's keys can't be read: " + noKeys.getMessage());
    }
  }
}
