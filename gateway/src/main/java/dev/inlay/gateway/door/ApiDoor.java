package dev.inlay.gateway.door;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.ApiOwner;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.abuse.RateLimits;
import dev.inlay.gateway.abuse.SecurityLog;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.cache.OwnChanges;
import dev.inlay.gateway.door.Callers.Caller;
import dev.inlay.gateway.reply.Reply;
import dev.inlay.gateway.session.Sessions;
import dev.inlay.gateway.upstream.Forward;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.upstream.Targets;
import dev.inlay.gateway.visitor.Preferences;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.BodyLimit;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the API: verifies the token here, and leaves roles to the service that owns the call. */
@Singleton
final class ApiDoor {
  private static final String ROOT = "/api/v1";
  private static final String DESCRIPTION = "openapi.json";
  private static final List<String> ITEM_HEADERS =
      List.of(InlayHeaders.SURROGATE_KEY, "cache-since");
  private static final List<String> KEPT = List.of("if-match", "if-none-match");
  private static final List<String> KEPT_FOR_ADDONS =
      List.of("accept", "if-match", "if-none-match", "range", "if-range", "content-disposition");
  private static final Pattern ABOUT_THE_CALLER =
      Pattern.compile(ROOT + "/apps/[^/]+/(permissions/check|sitemap)");
  private static final Set<String> OPEN_TO_GUESTS = Set.of(DESCRIPTION, "schemas", "search");

  /**
   * Their answers depend on an app and a language, which the host and the browser give if the query
   * doesn't.
   */
  private static final Set<String> IN_AN_APP = Set.of("search", "hooks", "options");

  private final Services services;
  private final ApiDescription description;
  private final Directory directory;
  private final Callers callers;
  private final Bodies bodies;
  private final Explainer explainer;
  private final Sessions sessions;
  private final OwnChanges changes;
  private final RateLimits rates;
  private final SecurityLog log;
  private final Audit audit;

  ApiDoor(
      Services services,
      Directory directory,
      Callers callers,
      Bodies bodies,
      Explainer explainer,
      Sessions sessions,
      OwnChanges changes,
      RateLimits rates,
      SecurityLog log,
      Audit audit) {
    this.services = services;
    this.description =
        new ApiDescription(
            List.of(services.pages(), services.registry(), services.cache(), services.sessions()),
            services.search());
    this.directory = directory;
    this.callers = callers;
    this.bodies = bodies;
    this.explainer = explainer;
    this.sessions = sessions;
    this.changes = changes;
    this.rates = rates;
    this.log = log;
    this.audit = audit;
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
    HttpServerRequest request = visitor.request();
    if (request.path().startsWith(ROOT + "/items/")) {
      return callers
          .asItself(visitor)
          .compose(
              caller ->
                  forward(
                      visitor,
                      caller,
                      services.cache(),
                      request.path(),
                      visitor.headers(ITEM_HEADERS),
                      bodies.forApi(request)));
    }
    return callers.identify(visitor).compose(caller -> dispatch(visitor, caller));
  }

  private @Nullable Service ownerOf(String resource) {
    ApiOwner owner = ApiOwner.of(resource);
    if (owner == null) {
      return null;
    }
    return switch (owner) {
      case PAGES -> services.pages();
      case REGISTRY -> services.registry();
      case SESSIONS -> services.sessions();
      case SEARCH -> services.search();
      // Items are only for an addon that calls as itself, which admit has passed on by now.
      case CACHE -> null;
    };
  }

  private Future<Void> dispatch(Visitor visitor, Caller caller) {
    HttpServerRequest request = visitor.request();
    String[] segments = request.path().split("/", 5);
    String resource = segments.length > 3 ? segments[3] : "";
    Service owner = ownerOf(resource);
    if (owner == null && directory.mayHaveApi(resource)) {
      return forward(
          visitor,
          caller,
          services.pages(),
          Internal.ADDON_API + request.path().substring(ROOT.length()),
          inApp(visitor, null, visitor.headers(KEPT_FOR_ADDONS)),
          bodies.forPage(request));
    }
    if (visitor.member() == null
        && caller.addon() == null
        && !OPEN_TO_GUESTS.contains(resource)
        && !ABOUT_THE_CALLER.matcher(request.path()).matches()) {
      throw new ProblemException(401, "This call needs a bearer token.");
    }
    if (resource.equals(DESCRIPTION)) {
      return description.read().compose(json -> Reply.send(visitor, 200, "application/json", json));
    }
    if (request.path().equals(ROOT + "/cache/explain") && visitor.isSafe()) {
      return explainer.explain(visitor);
    }
    if (owner == null) {
      throw new ProblemException(
          404, "The API has no such call. " + ROOT + "/" + DESCRIPTION + " lists them.");
    }
    MultiMap headers = visitor.headers(KEPT);
    return forward(
        visitor,
        caller,
        owner,
        request.path(),
        IN_AN_APP.contains(resource)
            ? inApp(visitor, Query.parse(request.query()).first("app"), headers)
            : headers,
        bodies.forPage(request));
  }

  private MultiMap inApp(Visitor visitor, @Nullable String name, MultiMap headers) {
    HttpServerRequest request = visitor.request();
    AppSnapshot.Place app = directory.appFor(name, visitor.source().authority());
    String canaries = directory.addons().canariesFor(visitor);
    if (canaries != null) {
      headers.add(Internal.CANARIES, canaries);
    }
    return headers
        .add(InlayHeaders.APP, app.app())
        .add(
            InlayHeaders.LANGUAGE,
            Preferences.language(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE), app.languages()))
        .add(InlayHeaders.DEVICE, Preferences.device(request.getHeader(HttpHeaders.USER_AGENT)))
        .add(Internal.ORIGIN, visitor.origin(false));
  }

  private Future<Void> forward(
      Visitor visitor,
      Caller caller,
      Service owner,
      String path,
      MultiMap headers,
      @Nullable BodyLimit limit) {
    HttpServerRequest request = visitor.request();
    Forward forward = owner.forward(visitor);
    caller.describe(headers);
    directory.demandRevisions(headers);
    return forward
        .send(
            visitor.isHead() ? HttpMethod.GET : request.method(),
            Targets.join(path, request.query()),
            headers,
            limit)
        .andThen(answered -> notice(visitor, answered))
        .compose(
            response ->
                absorb(visitor, caller, response)
                    .compose(seen -> forward.relay(uncached(response))));
  }

  private Future<?> absorb(Visitor visitor, Caller caller, HttpClientResponse response) {
    return Future.all(
        directory.absorb(response.headers()),
        response.headers().contains(Internal.UNPURGED)
            ? changes.absorb(visitor, response.headers())
            : Future.succeededFuture(),
        audit.note(visitor, caller, response.statusCode()));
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
