package dev.inlay.gateway.door;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.abuse.RateLimits;
import dev.inlay.gateway.abuse.SecurityLog;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.reply.Reply;
import dev.inlay.gateway.session.Sessions;
import dev.inlay.gateway.upstream.Forward;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.upstream.Targets;
import dev.inlay.gateway.visitor.AddonTokens;
import dev.inlay.gateway.visitor.BearerTokens;
import dev.inlay.gateway.visitor.Visitor;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Serves the API: verifies the token here, and leaves roles to the service that owns the call. */
@Singleton
final class ApiDoor {
  private static final String ROOT = "/api/v1";
  private static final String DESCRIPTION = "openapi.json";
  private static final List<String> ITEM_HEADERS =
      List.of(InlayHeaders.SURROGATE_KEY, "cache-since");
  private static final Pattern PERMISSION_CHECK =
      Pattern.compile(ROOT + "/apps/[^/]+/permissions/check");
  private static final Set<String> OPEN_TO_GUESTS = Set.of(DESCRIPTION, "schemas");

  private final Map<String, Service> owners;
  private final ApiDescription description;
  private final Directory directory;
  private final BearerTokens tokens;
  private final Bodies bodies;

  private final AddonTokens addons;
  private final Explainer explainer;
  private final Service cache;
  private final Sessions sessions;
  private final RateLimits rates;
  private final SecurityLog log;

  ApiDoor(
      Services services,
      Directory directory,
      BearerTokens tokens,
      Bodies bodies,
      Explainer explainer,
      Sessions sessions,
      RateLimits rates,
      SecurityLog log) {
    this.sessions = sessions;
    this.rates = rates;
    this.log = log;
    this.owners =
        Map.of(
            "apps",
            services.pages(),
            "cache",
            services.pages(),
            "addons",
            services.registry(),
            "schemas",
            services.registry(),
            "sessions",
            services.sessions(),
            "security-log",
            services.sessions());
    this.description =
        new ApiDescription(
            List.of(services.pages(), services.registry(), services.cache(), services.sessions()));
    this.addons = new AddonTokens(services.pages().documents());
    this.cache = services.cache();
    this.explainer = explainer;
    this.directory = directory;
    this.tokens = tokens;
    this.bodies = bodies;
  }

  static boolean handles(String path) {
    return path.startsWith(ROOT)
        && (path.length() == ROOT.length() || path.charAt(ROOT.length()) == '/');
  }

  Future<Void> serve(Visitor visitor) {
    rates.checkApi(visitor);
    log.checkPath(visitor);
    return admit(visitor).onFailure(failure -> log.noteRefusal(visitor, failure));
  }

  private Future<Void> admit(Visitor visitor) {
    if (visitor.request().path().startsWith(ROOT + "/items/")) {
      return addons
          .verify(BearerTokens.in(visitor.request().getHeader(HttpHeaders.AUTHORIZATION)))
          .compose(
              addon ->
                  forward(
                      visitor, cache, visitor.headers(ITEM_HEADERS).add(Internal.ADDON, addon)));
    }
    return visitor.authenticate(tokens).compose(known -> dispatch(visitor));
  }

  private Future<Void> dispatch(Visitor visitor) {
    HttpServerRequest request = visitor.request();
    String[] segments = request.path().split("/", 5);
    String resource = segments.length > 3 ? segments[3] : "";
    if (visitor.member() == null
        && !OPEN_TO_GUESTS.contains(resource)
        && !PERMISSION_CHECK.matcher(request.path()).matches()) {
      throw new ProblemException(401, "This call needs a bearer token.");
    }
    if (resource.equals(DESCRIPTION)) {
      return description.read().compose(json -> Reply.send(visitor, 200, "application/json", json));
    }
    if (request.path().equals(ROOT + "/cache/explain") && visitor.isSafe()) {
      return explainer.explain(visitor);
    }
    Service owner = owners.get(resource);
    if (owner == null) {
      throw new ProblemException(
          404, "The API has no such call. " + ROOT + "/" + DESCRIPTION + " lists them.");
    }
    return forward(visitor, owner, visitor.headers(List.of()));
  }

  private Future<Void> forward(Visitor visitor, Service owner, MultiMap headers) {
    HttpServerRequest request = visitor.request();
    Forward forward = owner.forward(visitor);
    directory.demandRevisions(headers);
    return forward
        .send(
            visitor.isHead() ? HttpMethod.GET : request.method(),
            Targets.join(request.path(), request.query()),
            headers,
            bodies.forApi(request))
        .andThen(answered -> notice(visitor, answered))
        .compose(
            response ->
                directory
                    .absorb(response.headers())
                    .compose(seen -> forward.relay(uncached(response))));
  }

  private void notice(Visitor visitor, AsyncResult<HttpClientResponse> answered) {
    if (answered.succeeded() && answered.result().statusCode() == 403) {
      log.note(visitor, "denied", "The API refused the call.");
    }
    if (answered.succeeded() && answered.result().headers().contains(SessionCalls.ENDED_HEADER)) {
      sessions.forgetAll();
    }
  }

  private static HttpClientResponse uncached(HttpClientResponse response) {
    if (!response.headers().contains(HttpHeaders.CACHE_CONTROL)) {
      response.headers().add(HttpHeaders.CACHE_CONTROL, "no-store");
    }
    return response;
  }
}
