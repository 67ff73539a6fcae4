package dev.inlay.content.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import dev.inlay.content.sql.Waiting;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.token.Tokens;
import jakarta.inject.Singleton;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads what a call's token proves. A screen's is made out to the addon whose content it shows. */
@Singleton
final class Claims {
  private final Tokens tokens;

  Claims(@ConfigProperty(name = "inlay.jwks-url") URI keys) throws MalformedURLException {
    this.tokens = new Tokens(null, Tokens.keysAt(keys.toURL()));
  }

  /** The claims of a token for one addon. Throws a 401 for any other. */
  JsonNode of(String token, String audience) {
    JsonNode claims = verify(token);
    if (!claims.path("aud").asText().equals(audience)) {
      throw new ProblemException(401, "The token is not for " + audience + ".");
    }
    return claims;
  }

  private JsonNode verify(String token) {
    try {
      return tokens.verify(token);
    } catch (ParseException | BadJOSEException invalid) {
      throw new ProblemException(
          401, "This call needs a valid token from Inlay: " + invalid.getMessage());
    } catch (JOSEException noKeys) {
      throw new Waiting.Unavailable("Inlay's keys can't be read at inlay.jwks-url.", noKeys);
    }
  }
}
