package dev.inlay.gateway.door;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.text.WebAddress;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.cache.PlanCache;
import dev.inlay.gateway.page.PageRequest;
import dev.inlay.gateway.reply.Reply;
import dev.inlay.gateway.session.Browser;
import dev.inlay.gateway.upstream.Forward;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.upstream.Targets;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.apps.AppTable;
import io.vertx.core.Future;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/**
 * Tells an administrator how a page is made. The page is really composed, so live blocks are
 * called.
 */
@Singleton
final class Explainer {
  private final Directory directory;
  private final Service pages;
  private final PlanCache plans;

  Explainer(Directory directory, Services services, PlanCache plans) {
    this.directory = directory;
    this.pages = services.pages();
    this.plans = plans;
  }

  Future<Void> explain(Visitor visitor) {
    Member.requireAdministrator(visitor.member());
    Query query = Query.parse(visitor.request().query());
    String given = query.first("url");
    WebAddress url =
        WebAddress.parse(requireNonNullElse(given, ""))
            .orElseThrow(
                () ->
                    new ProblemException(
                        400,
                        new Fault("url", given, "the address of a page, such as /site/about")));
    Targets.check(url.path());
    if ("guest".equals(query.first("as"))) {
      visitor.become(null);
    }
    AppTable.Match match =
        directory.match(
            url.authority().isEmpty() ? visitor.source().authority() : url.authority(), url.path());
    PageRequest request =
        new PageRequest(new Browser(visitor, match.place()), match, url.query(), 0);
    PlanCache.Hit hit = plans.find(request.key(directory), match.place(), visitor.member());
    Forward forward = pages.forward(visitor);
    return forward
        .send(
            HttpMethod.GET,
            request.target(Internal.PAGES),
            request.headers(directory).add(Internal.WANT, Internal.EXPLAIN),
            null)
        .compose(response -> describe(forward, response))
        .compose(
            explanation ->
                Reply.send(
                    visitor,
                    200,
                    "application/json",
                    explanation
                        .put("gateway", hit == null ? "miss" : hit.stale() ? "stale" : "hit")
                        .toString()));
  }

  private static Future<ObjectNode> describe(Forward forward, HttpClientResponse response) {
    boolean explained = response.headers().contains(Internal.WANT);
    if (!explained && !Problem.MEDIA_TYPE.equals(response.getHeader(HttpHeaders.CONTENT_TYPE))) {
      forward.cancel();
      return Future.succeededFuture(
          unplanned(response.statusCode(), "it is a redirect or a file, not a composed page"));
    }
    return forward
        .read(response)
        .map(body -> Json.read(body.toString(), ObjectNode.class))
        .map(
            answer ->
                explained
                    ? answer
                    : unplanned(response.statusCode(), answer.path("detail").asText()));
  }

  private static ObjectNode unplanned(int status, String why) {
    return Json.tree(Map.of("status", status, "notCached", why, "blocks", List.of()));
  }
}
