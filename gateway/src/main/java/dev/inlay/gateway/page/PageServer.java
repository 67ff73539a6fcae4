package dev.inlay.gateway.page;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Listener;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.cache.CachedPage;
import dev.inlay.gateway.cache.OwnChanges;
import dev.inlay.gateway.cache.PageKey;
import dev.inlay.gateway.cache.PlanCache;
import dev.inlay.gateway.forms.Forgery;
import dev.inlay.gateway.forms.Replays;
import dev.inlay.gateway.settings.GatewaySettings;
import dev.inlay.gateway.signin.SignIn;
import dev.inlay.gateway.upstream.BodyStart;
import dev.inlay.gateway.upstream.Forward;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.kit.http.BodyLimit;
import dev.inlay.kit.service.Deadline;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides whether a request is answered from a plan, or by the page service. */
@Singleton
public final class PageServer {
  private static final String BYPASS = "Inlay; fwd=bypass";

  private static final String MISS = "Inlay; fwd=miss";

  /** How long the page service has to begin a page of which there is a spare plan. */
  private static final Duration SPARE_AFTER = Duration.ofSeconds(3);

  private final Service pages;
  private final Directory directory;
  private final PlanCache plans;
  private final OwnChanges changes;
  private final Delivery delivery;
  private final Duration replanDeadline;
  private final Counter hits;
  private final Counter staleHits;
  private final Counter misses;

  PageServer(
      Services services,
      Directory directory,
      PlanCache plans,
      OwnChanges changes,
      Delivery delivery,
      GatewaySettings settings,
      MeterRegistry metrics) {
    this.pages = services.pages();
    this.directory = directory;
    this.plans = plans;
    this.changes = changes;
    this.delivery = delivery;
    this.replanDeadline = settings.serviceTimeout();
    this.hits = metrics.counter("inlay.cache.pages", "result", "hit");
    this.staleHits = metrics.counter("inlay.cache.pages", "result", "stale");
    this.misses = metrics.counter("inlay.cache.pages", "result", "miss");
  }

  /** Serves a GET or a HEAD. */
  public Future<Void> read(PageRequest request) {
    if (request.isMedia()) {
      return compose(request, request.target(Internal.PAGES), request.headers(directory), BYPASS);
    }
    if (request.mustSee() == 0) {
      return readCached(request);
    }
    return changes
        .canSee(request.mustSee())
        .compose(
            can ->
                can
                    ? readCached(request)
                    : compose(
                        request,
                        request.target(Internal.PAGES),
                        request.headers(directory),
                        "Inlay; fwd=request"));
  }

  /**
   * Serves any other method.
   *
   * @param turn if it is a form that must be sent once; its outcome is then awaited even if the
   *     visitor leaves, as a browser does at the second of two clicks
   */
  public Future<Void> write(
      PageRequest request,
      @Nullable BodyLimit limit,
      BodyStart start,
      Replays.@Nullable Turn turn) {
    Forward forward = pages.forward(request.visitor()).startingWith(start);
    Future<HttpClientResponse> answered =
        (turn == null ? forward : forward.seeingItThrough())
            .send(
                request.visitor().request().method(),
                request.target(Internal.PAGES),
                request.headers(directory),
                limit);
    Future<HttpClientResponse> absorbed =
        answered.compose(response -> delivery.absorb(request, forward, response));
    return (turn == null ? absorbed : absorbed.eventually(() -> end(turn, answered)))
        .compose(response -> delivery.relay(request, forward, response, "Inlay; fwd=method"));
  }

  private static Future<Void> end(Replays.Turn turn, Future<HttpClientResponse> answered) {
    if (answered.succeeded()) {
      return turn.end(
          answered.result().statusCode(), answered.result().getHeader(HttpHeaders.LOCATION));
    }
    return turn.end(
        answered.cause() instanceof ProblemException refusal ? refusal.problem().status() : 504,
        null);
  }

  /** Shows a problem in the site's layout. */
  public Future<Void> refuse(PageRequest request, ProblemException refusal) {
    Problem problem = refusal.problem();
    MultiMap headers =
        request.headers(directory).add(Internal.REFUSAL, Percent.encode(Json.write(problem)));
    boolean atItsAddress =
        problem.status() == 403 && !request.match().path().startsWith(SignIn.ROOT);
    if (refusal instanceof Forgery) {
      headers.add(Internal.EVENT, Listener.Event.CSRF_FAILED.label());
    }
    if (atItsAddress) {
      headers.add(Internal.REFUSED_METHOD, request.visitor().request().method().name());
    }
    return compose(
        request,
        atItsAddress ? request.target(Internal.PAGES) : Internal.PAGES + "/",
        headers,
        BYPASS);
  }

  private Future<Void> readCached(PageRequest request) {
    PageKey key = request.key(directory);
    PlanCache.Hit hit = plans.find(key, request.match().place(), request.visitor().member());
    if (hit == null) {
      misses.increment();
      CachedPage spare = plans.findSpare(key, request.match().place(), request.visitor().member());
      return spare == null
          ? compose(request, request.target(Internal.PAGES), request.headers(directory), MISS)
          : composeOrSend(request, spare);
    }
    (hit.stale() ? staleHits : hits).increment();
    if (hit.stale()) {
      plans.refresh(key, hit.page(), () -> replan(request));
    }
    long ttl = hit.page().ttl();
    return delivery.send(
        request, hit.page(), "Inlay; hit; ttl=" + (hit.stale() ? Math.min(ttl, -1) : ttl));
  }

  private Future<Void> composeOrSend(PageRequest request, CachedPage spare) {
    Forward forward = pages.forward(request.visitor());
    Future<HttpClientResponse> answered =
        forward.send(
            HttpMethod.GET, request.target(Internal.PAGES), request.headers(directory), null);
    return Deadline.within(SPARE_AFTER, answered)
        .compose(PageServer::unlessUnavailable)
        .compose(
            response ->
                delivery
                    .absorb(request, forward, response)
                    .compose(absorbed -> delivery.relay(request, forward, response, MISS)),
            failure -> {
              forward.cancel();
              return delivery.send(request, spare, "Inlay; fwd=stale; detail=unanswered");
            });
  }

  private Future<Optional<Buffer>> replan(PageRequest request) {
    MultiMap headers = request.headers(directory).add(Internal.WANT, Internal.REPLAN);
    return pages
        .documents()
        .send(HttpMethod.GET, request.target(Internal.PAGES), headers, null, replanDeadline)
        .map(
            response ->
                response.headers().contains(Internal.PLAN_ONLY)
                    ? Optional.of(Delivery.planIn(response.body()))
                    : Optional.empty());
  }

  /** A page service that is starting or shedding load has said nothing about the page. */
  private static Future<HttpClientResponse> unlessUnavailable(HttpClientResponse response) {
    return response.statusCode() >= 500
        ? Future.failedFuture("The page service answered " + response.statusCode())
        : Future.succeededFuture(response);
  }

  private Future<Void> compose(
      PageRequest request, String target, MultiMap headers, String status) {
    Forward forward = pages.forward(request.visitor());
    return forward
        .send(HttpMethod.GET, target, headers, null)
        .compose(response -> delivery.absorb(request, forward, response))
        .compose(response -> delivery.relay(request, forward, response, status));
  }
}
