package dev.inlay.gateway.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.plan.Frame;
import dev.inlay.contracts.session.SessionChange;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.abuse.SecurityLog;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.cache.CachedPage;
import dev.inlay.gateway.cache.OwnChanges;
import dev.inlay.gateway.cache.PageKey;
import dev.inlay.gateway.cache.PlanCache;
import dev.inlay.gateway.forms.CsrfTokens;
import dev.inlay.gateway.reply.Reply;
import dev.inlay.gateway.session.Sessions;
import dev.inlay.gateway.signin.SignIn;
import dev.inlay.gateway.upstream.Forward;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.holes.Order;
import dev.inlay.kit.http.EntityTags;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Sends the visitor a plan, or what the page service answered. */
@Singleton
final class Delivery {
  private final Batches batches;
  private final Service pages;
  private final Directory directory;
  private final PlanCache plans;
  private final OwnChanges changes;
  private final Sessions sessions;
  private final CsrfTokens tokens;
  private final SecurityLog log;

  Delivery(
      Batches batches,
      Services services,
      Directory directory,
      PlanCache plans,
      OwnChanges changes,
      Sessions sessions,
      CsrfTokens tokens,
      SecurityLog log) {
    this.batches = batches;
    this.pages = services.pages();
    this.directory = directory;
    this.plans = plans;
    this.changes = changes;
    this.sessions = sessions;
    this.tokens = tokens;
    this.log = log;
  }

  static Buffer planIn(Buffer onlyFrame) {
    return onlyFrame.slice(Frame.HEADER_BYTES, onlyFrame.length());
  }

  /** Applies the purges and the session changes that came with the head of an answer. */
  Future<HttpClientResponse> absorb(
      PageRequest request, Forward forward, HttpClientResponse response) {
    return absorb(request, response.headers(), isPage(response))
        .onFailure(failure -> forward.cancel())
        .map(response);
  }

  private Future<Void> absorb(PageRequest request, MultiMap headers, boolean isPage) {
    List<SessionChange> asked =
        headers.getAll(Internal.SESSION_CHANGE).stream()
            .map(
                change ->
                    Json.read(
                        new String(Base64.getDecoder().decode(change), UTF_8), SessionChange.class))
            .toList();
    return changes
        .absorb(request.visitor(), headers)
        .compose(purged -> sessions.settle(request.browser(), asked, isPage));
  }

  private static boolean isPage(HttpClientResponse response) {
    return Frame.MEDIA_TYPE.equals(response.getHeader(HttpHeaders.CONTENT_TYPE));
  }

  /** Sends on an answer that has been absorbed. */
  Future<Void> relay(
      PageRequest request, Forward forward, HttpClientResponse response, String status) {
    MultiMap headers = response.headers().add(PageHeaders.STATUS, status);
    if (headers.contains(Internal.DENIED)) {
      if (response.statusCode() == 401 && request.browser().canSignIn()) {
        forward.cancel();
        return SignIn.demand(request.browser(), headers.get(Internal.SIGN_IN_WITHIN));
      }
      log.note(request.visitor(), "denied", "No rule lets this visitor see the page.");
    }
    if (!isPage(response)) {
      return forward.relay(response);
    }
    PageKey key = request.keyAsAsked(response);
    if (!headers.contains(Internal.PLAN_ONLY)) {
      return stream(request, key, forward, response);
    }
    return forward
        .read(response)
        .compose(body -> plans.keep(key, planIn(body)))
        .compose(page -> send(request, page, status + "; stored"));
  }

  /** The plan is kept before the page ends, so that the visitor's next request finds it. */
  private Future<Void> stream(
      PageRequest request, PageKey key, Forward forward, HttpClientResponse response) {
    PageBody body =
        begin(
            request,
            Reply.begin(
                request.visitor(),
                response.statusCode(),
                PageHeaders.complete(request, response.headers())),
            response.headers().contains(Internal.HAS_FORMS));
    if (request.visitor().isHead()) {
      forward.cancel();
      return body.reply().endUnmeasured();
    }
    List<Buffer> plan = new ArrayList<>(1);
    FrameReader frames =
        new FrameReader(
            (frame, content) -> {
              if (frame == Frame.PLAN) {
                plan.add(content);
              }
              body.add(frame, content);
            });
    return forward
        .pump(
            response,
            chunk -> {
              frames.read(chunk);
              return body.reply().take();
            })
        .compose(whole -> plan.isEmpty() ? Future.succeededFuture() : plans.keep(key, plan.get(0)))
        .compose(kept -> settleLate(request, body))
        .compose(settled -> body.reply().end());
  }

  /** Sends a page from its plan. */
  Future<Void> send(PageRequest request, CachedPage page, String status) {
    Buffer recipe = page.recipe();
    boolean mayBeginSession = page.hints().session() && request.browser().session() == null;
    if (recipe != null && (page.hasEssential() || mayBeginSession)) {
      return fillThenSend(request, page, recipe, status);
    }
    return sessions
        .settle(request.browser(), List.of(), true)
        .compose(
            settled ->
                recipe == null
                    ? sendWhole(request, page, status)
                    : sendAndFill(request, page, recipe, status));
  }

  private Future<Void> sendWhole(PageRequest request, CachedPage page, String status) {
    Visitor visitor = request.visitor();
    String tag =
        request.browser().flashes().isEmpty() ? page.entityTag(visitor.member() != null) : null;
    PageHeaders.put(request, page, tag, status);
    if (tag != null
        && EntityTags.matches(visitor.request().getHeader(HttpHeaders.IF_NONE_MATCH), tag)) {
      return Reply.begin(visitor, 304).endUnmeasured();
    }
    return assemble(request, page).end();
  }

  /**
   * The top of the page doesn't wait for slow holes. If the page service can't fill a hole, its
   * fallback does.
   */
  private Future<Void> sendAndFill(
      PageRequest request, CachedPage page, Buffer recipe, String status) {
    Assembly assembly = assemble(request, page, status);
    if (request.visitor().isHead()) {
      return assembly.body().reply().endUnmeasured();
    }
    Filling filling =
        new Filling(
            new Order(recipe, request.facts(directory)),
            page,
            assembly,
            request.visitor().request());
    batches.add(filling);
    return filling
        .filled()
        .compose(
            headers ->
                headers == null
                    ? assembly.end()
                    : absorb(request, headers, false).transform(either -> assembly.end()));
  }

  /** For a page whose status or cookies depend on a hole. */
  private Future<Void> fillThenSend(
      PageRequest request, CachedPage page, Buffer recipe, String status) {
    Forward forward = pages.forward(request.visitor());
    return forward
        .post(request.target(Internal.HOLES), request.headers(directory), recipe)
        .compose(response -> absorb(request, forward, response))
        .compose(
            response ->
                response.statusCode() == 200
                    ? fill(request, assemble(request, page, status), forward, response)
                    : relay(request, forward, response, status),
            failure ->
                page.hasEssential()
                    ? Future.failedFuture(failure)
                    : assemble(request, page, status).end());
  }

  private Future<Void> fill(
      PageRequest request, Assembly assembly, Forward forward, HttpClientResponse response) {
    if (request.visitor().isHead()) {
      forward.cancel();
      return assembly.body().reply().endUnmeasured();
    }
    FrameReader frames = new FrameReader(assembly::take);
    return forward
        .pump(
            response,
            chunk -> {
              frames.read(chunk);
              return assembly.ready();
            })
        .transform(either -> settleLate(request, assembly.body()))
        .compose(settled -> assembly.end());
  }

  /** The page is all but sent, so a change that can't be kept is only logged. */
  private Future<Void> settleLate(PageRequest request, PageBody body) {
    return body.lateChanges().isEmpty()
        ? Future.succeededFuture()
        : sessions.settle(request.browser(), body.lateChanges(), false).otherwiseEmpty();
  }

  private Assembly assemble(PageRequest request, CachedPage page, String status) {
    PageHeaders.put(request, page, null, status);
    return assemble(request, page);
  }

  private Assembly assemble(PageRequest request, CachedPage page) {
    return new Assembly(
        begin(request, Reply.begin(request.visitor(), 200), page.hints().forms()), page);
  }

  private PageBody begin(PageRequest request, Reply reply, boolean hasForms) {
    if (hasForms) {
      request.browser().requireKey();
    }
    return new PageBody(reply, request.browser(), tokens);
  }
}
