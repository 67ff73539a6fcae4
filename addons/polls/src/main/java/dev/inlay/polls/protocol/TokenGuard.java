package dev.inlay.polls.protocol;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Lets only Inlay's calls through to the resources, and notes the {@link Member} behind each. */
// Quarkus makes filters before Vert.x exists; this scope puts off the construction.
@ApplicationScoped
class TokenGuard {
  private static final Logger LOG = Logger.getLogger(TokenGuard.class);
  private static final String BEARER = "Bearer ";

  private final Vertx vertx;
  private final Tokens tokens;

  TokenGuard(Vertx vertx, @ConfigProperty(name = "inlay.jwks-url") URI keySet)
      throws MalformedURLException {
    this.vertx = vertx;
    this.tokens = Tokens.withKeysAt(keySet.toURL());
  }

  @ServerRequestFilter
  Uni<Response> check(ContainerRequestContext request, RoutingContext call) {
    String header = request.getHeaderString("Authorization");
    if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      return Uni.createFrom().item(unauthorized("This call needs Inlay's bearer token."));
    }
    return vertx.executeBlocking(() -> refusal(header.substring(BEARER.length()), call), false);
  }

  private @Nullable Response refusal(String token, RoutingContext call) {
    try {
      Member.remember(tokens.verify(token), call);
      return null;
    } catch (ParseException | BadJOSEException invalid) {
      return unauthorized("The token is not valid: " + invalid.getMessage());
    } catch (JOSEException noKeys) {
      LOG.warnf("Can't read Inlay's keys at inlay.jwks-url: %s", noKeys);
      return plain(503, "Inlay's keys can't be read. Try again shortly.").build();
    }
  }

  private static Response unauthorized(String reason) {
    return plain(401, reason).header("WWW-Authenticate", "Bearer").build();
  }

  private static Response.ResponseBuilder plain(int status, String text) {
    return Response.status(status).type(MediaType.TEXT_PLAIN).entity(text);
  }
}
