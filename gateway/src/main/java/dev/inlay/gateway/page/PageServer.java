package dev.inlay.gateway.page;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.plan.Frame;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.cache.CachedPage;
import dev.inlay.gateway.cache.OwnChanges;
import dev.inlay.gateway.cache.PageKey;
import dev.inlay.gateway.cache.PlanCache;
import dev.inlay.gateway.reply.Reply;
import dev.inlay.gateway.settings.GatewaySettings;
import dev.inlay.gateway.upstream.Forward;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.BodyLimit;
import dev.inlay.kit.http.EntityTags;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers a request from a plan, or from the page service. */
@Singleton
public final class PageServer {
  private static final String MISS = "Inlay; fwd=miss";
  private static final String MEDIA = "/media/";

  private final Service pages;
  private final Directory directory;
  private final PlanCache plans;
  private final OwnChanges changes;
  private final Duration replanDeadline;
  private final Counter hits;
  private final Counter staleHits;
  private final Counter misses;

  PageServer(
      Services services,
      Directory directory,
      PlanCache plans,
      OwnChanges changes,
      GatewaySettings settings,
      MeterRegistry metrics) {
    this.pages = services.pages();
    this.directory = directory;
    this.plans = plans;
    this.changes = changes;
    this.replanDeadline = settings.serviceTimeout();
    this.hits = metrics.counter("inlay.cache.pages", "result", "hit");
    this.staleHits = metrics.counter("inlay.cache.pages", "result", "stale");
    this.misses = metrics.counter("inlay.cache.pages", "result", "miss");
  }

  /** Serves a GET or a HEAD. */
  public Future<Void> read(PageRequest request) {
    if (request.match().path().startsWith(MEDIA)) {
      return compose(request, "Inlay; fwd=bypass");
    }
    if (request.mustSee() == 0) {
      return readCached(request);
    }
    return changes
        .canSee(request.mustSee())
        .compose(can -> can ? readCached(request) : compose(request, "Inlay; fwd=request"));
  }

  /** Serves any other method. */
  public Future<Void> write(PageRequest request, @Nullable BodyLimit limit) {
    Forward forward = pages.forward(request.visitor());
    return forward
        .send(
            request.visitor().request().method(),
            request.target(Internal.PAGES),
            request.headers(directory),
            limit)
        .compose(response -> relay(request, forward, response, "Inlay; fwd=method"));
  }

  /** Shows a problem in the site's layout. */
  public Future<Void> refuse(PageRequest request, Problem problem) {
    Forward forward = pages.forward(request.visitor());
    MultiMap headers =
        request.headers(directory).add(Internal.REFUSAL, Percent.encode(Json.write(problem)));
    return forward
        .send(HttpMethod.GET, Internal.PAGES + "/", headers, null)
        .compose(response -> relay(request, forward, response, "Inlay; fwd=bypass"));
  }

  private Future<Void> readCached(PageRequest request) {
    PageKey key = request.key();
    PlanCache.Hit hit = plans.find(key, request.match().place(), request.visitor().member());
    if (hit == null) {
      misses.increment();
      return compose(request, MISS);
    }
    (hit.stale() ? staleHits : hits).increment();
    if (hit.stale()) {
      plans.refresh(key, hit.page(), () -> replan(request));
    }
    long ttl = hit.page().ttl();
    return send(request, hit.page(), "Inlay; hit; ttl=" + (hit.stale() ? Math.min(ttl, -1) : ttl));
  }

  private Future<Optional<Buffer>> replan(PageRequest request) {
    MultiMap headers = request.headers(directory).add(Internal.WANT, Internal.REPLAN);
    return pages
        .documents()
        .send(HttpMethod.GET, request.target(Internal.PAGES), headers, null, replanDeadline)
        .map(
            response ->
                response.headers().contains(Internal.PLAN_ONLY)
                    ? Optional.of(planIn(response.body()))
                    : Optional.empty());
  }

  private static Buffer planIn(Buffer onlyFrame) {
    return onlyFrame.slice(Frame.HEADER_BYTES, onlyFrame.length());
  }

  private Future<Void> compose(PageRequest request, String status) {
    Forward forward = pages.forward(request.visitor());
    return forward
        .send(HttpMethod.GET, request.target(Internal.PAGES), request.headers(directory), null)
        .compose(response -> relay(request, forward, response, status));
  }

  private Future<Void> relay(
      PageRequest request, Forward forward, HttpClientResponse response, String status) {
    MultiMap headers = response.headers().add(PageHeaders.STATUS, status);
    return changes
        .absorb(request.visitor(), headers)
        .compose(
            seen -> {
              if (!Frame.MEDIA_TYPE.equals(headers.get(HttpHeaders.CONTENT_TYPE))) {
                return forward.relay(response);
              }
              return headers.contains(Internal.PLAN_ONLY)
                  ? keepAndSend(request, forward, response, status)
                  : stream(request, forward, response);
            });
  }

  private Future<Void> keepAndSend(
      PageRequest request, Forward forward, HttpClientResponse response, String status) {
    return forward
        .read(response)
        .compose(body -> plans.keep(request.key(), planIn(body)))
        .compose(page -> send(request, page, status + "; stored"));
  }

  /** The plan is kept before the page ends, so that the visitor's next request finds it. */
  private Future<Void> stream(PageRequest request, Forward forward, HttpClientResponse response) {
    Reply reply =
        Reply.begin(
            request.visitor(),
            response.statusCode(),
            PageHeaders.complete(request, response.headers()));
    if (request.visitor().isHead()) {
      forward.cancel();
      return reply.endUnmeasured();
    }
    List<Buffer> plan = new ArrayList<>(1);
    FrameReader frames =
        new FrameReader(
            (frame, content) -> {
              if (frame == Frame.PLAN) {
                plan.add(content);
              } else {
                reply.add(content);
              }
            });
    return forward
        .pump(
            response,
            chunk -> {
              frames.read(chunk);
              return reply.take();
            })
        .compose(
            whole ->
                plan.isEmpty() ? Future.succeededFuture() : plans.keep(request.key(), plan.get(0)))
        .compose(kept -> reply.end());
  }

  private Future<Void> send(PageRequest request, CachedPage page, String status) {
    Visitor visitor = request.visitor();
    MultiMap headers = PageHeaders.of(request, page, status);
    String tag = page.entityTag();
    if (tag != null
        && EntityTags.matches(visitor.request().getHeader(HttpHeaders.IF_NONE_MATCH), tag)) {
      return Reply.begin(visitor, 304, headers).endUnmeasured();
    }
    Supplier<Assembly> begin = () -> new Assembly(Reply.begin(visitor, 200, headers), page);
    Buffer recipe = page.recipe();
    if (recipe == null) {
      return begin.get().end();
    }
    if (page.hasEssential()) {
      Forward forward = pages.forward(visitor);
      return forward
          .post(request.target(Internal.HOLES), request.headers(directory), recipe)
          .compose(
              response ->
                  response.statusCode() == 200
                      ? fill(request, begin.get(), forward, response)
                      : relay(request, forward, response, status));
    }
    return visitor.isHead()
        ? begin.get().reply().endUnmeasured()
        : sendAndFill(request, begin.get(), recipe);
  }

  /**
   * The top of the page leaves at once. If the page service can't fill a hole, its fallback does.
   */
  private Future<Void> sendAndFill(PageRequest request, Assembly assembly, Buffer recipe) {
    Forward forward = pages.forward(request.visitor());
    Future<HttpClientResponse> filling =
        forward.post(request.target(Internal.HOLES), request.headers(directory), recipe);
    assembly.reply().flush();
    return filling.compose(
        response -> fill(request, assembly, forward, response), failure -> assembly.end());
  }

  private Future<Void> fill(
      PageRequest request, Assembly assembly, Forward forward, HttpClientResponse response) {
    if (response.statusCode() != 200 || request.visitor().isHead()) {
      forward.cancel();
      return request.visitor().isHead() ? assembly.reply().endUnmeasured() : assembly.end();
    }
    return changes
        .absorb(request.visitor(), response.headers())
        .compose(seen -> forward.pump(response, assembly::read))
        .transform(either -> assembly.end());
  }
}
