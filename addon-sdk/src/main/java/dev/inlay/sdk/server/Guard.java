package dev.inlay.sdk.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.log.Traceparent;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.token.Tokens;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.sdk.Unguarded;
import dev.inlay.sdk.call.Call;
import dev.inlay.sdk.manifest.Declaration;
import dev.inlay.sdk.platform.AppOptions;
import dev.inlay.sdk.platform.Settings;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.text.ParseException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Lets only Inlay's calls through to the resources, and notes what each proves. */
// Quarkus makes filters before Vert.x exists; this scope puts off the construction.
@ApplicationScoped
public class Guard {
  private static final Logger LOG = Logger.getLogger(Guard.class);
  private static final String BEARER = "Bearer ";

  private final Vertx vertx;
  private final Declaration declaration;
  private final AppOptions fetched;
  private final Call call;
  private final Settings settings;
  private final Tokens tokens;
  private final JsonNode defaults;

  Guard(Vertx vertx, Declaration declaration, Settings settings, AppOptions fetched, Call call)
      throws MalformedURLException {
    this.vertx = vertx;
    this.declaration = declaration;
    this.fetched = fetched;
    this.call = call;
    this.settings = settings;
    this.tokens = new Tokens(declaration.manifest().name(), Tokens.keysAt(settings.keys().toURL()));
    this.defaults = Declaration.defaultOptions(declaration.manifest());
  }

  @ServerRequestFilter(priority = Priorities.AUTHENTICATION, nonBlocking = true)
  public Uni<Void> check(ContainerRequestContext request, ResourceInfo resource) {
    Method method = resource.getResourceMethod();
    if (method.isAnnotationPresent(Unguarded.class)
        || resource.getResourceClass().isAnnotationPresent(Unguarded.class)) {
      return Uni.createFrom().voidItem();
    }
    String header = request.getHeaderString("Authorization");
    if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      return Uni.createFrom()
          .failure(new ProblemException(401, "This call needs Inlay's bearer token."));
    }
    String token = header.substring(BEARER.length());
    return claims(token)
        .invoke(claims -> Proofs.requireKind(method, claims, declaration.manifest()))
        .call(
            claims ->
                options(request, token, claims)
                    .invoke(
                        options ->
                            call.begin(
                                new Call.Verified(
                                    token, claims, options, session(request), trace(request)))))
        .replaceWithVoid();
  }

  private Uni<JsonNode> claims(String token) {
    JsonNode known = tokens.remembered(token);
    return known != null
        ? Uni.createFrom().item(known)
        : vertx.executeBlocking(() -> verify(token), false);
  }

  private JsonNode verify(String token) {
    try {
      return tokens.verify(token);
    } catch (ParseException | BadJOSEException invalid) {
      throw new ProblemException(401, "The token is not valid: " + invalid.getMessage());
    } catch (JOSEException noKeys) {
      LOG.warnf(
          "Can't read Inlay's keys at %s (inlay.url, inlay.jwks-url): %s", settings.keys(), noKeys);
      throw new ProblemException(503, "Inlay's keys can't be read. Try again shortly.");
    }
  }

  private Uni<JsonNode> options(ContainerRequestContext request, String token, JsonNode claims) {
    if (!claims.hasNonNull("options")) {
      return Uni.createFrom().item(defaults);
    }
    String header = request.getHeaderString(InlayHeaders.OPTIONS);
    return header == null
        ? fetched.claimedBy(token, claims)
        : Uni.createFrom().item(Proofs.options(header, claims));
  }

  private static ObjectNode session(ContainerRequestContext request) {
    String header = request.getHeaderString(InlayHeaders.SESSION);
    return header == null
        ? JsonNodeFactory.instance.objectNode()
        : (ObjectNode) Field.root(Documents.parseJson(Percent.decodeOctets(header))).node();
  }

  private static @Nullable String trace(ContainerRequestContext request) {
    Traceparent trace = Traceparent.parse(request.getHeaderString(InlayHeaders.TRACEPARENT));
    return trace == null ? null : trace.header();
  }
}
