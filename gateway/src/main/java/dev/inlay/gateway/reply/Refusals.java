package dev.inlay.gateway.reply;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.language.Phrasebook;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Html;
import dev.inlay.contracts.wire.Wording;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.Relay;
import dev.inlay.kit.service.QuietLog;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;

/** Answers with a problem when the page service can't be asked to put it in the site's layout. */
public final class Refusals {
  private static final QuietLog LOG = new QuietLog(Refusals.class);
  private static final String PAGE =
      """
      <!doctype html>
      %5$s<head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="color-scheme" content="light dark"><title>%1$s</title></head>
      <body style="font: 1.1rem/1.6 system-ui, sans-serif; max-width: 36rem; margin: 20vh auto; padding: 1rem">
      <main><h1>%1$s</h1><p>%2$s</p><p><small>%3$s <code>%4$s</code></small></p></main>
      </body></html>
      """;

  private Refusals() {}

  /** Sends a page, or a problem document if {@code api} is set or the client prefers one. */
  public static void send(Visitor visitor, Throwable failure, boolean api) {
    Problem problem = problemOf(failure, visitor.requestId());
    HttpServerResponse response = visitor.request().response();
    if (response.closed() || response.ended()) {
      return;
    }
    if (response.headWritten()) {
      Relay.abort(visitor.request());
      return;
    }
    response.headers().clear();
    if (failure instanceof TooMany limited) {
      response.putHeader("retry-after", Long.toString(limited.retryAfter()));
    }
    if (api || Problem.isPreferred(visitor.request().getHeader(HttpHeaders.ACCEPT))) {
      Reply.send(visitor, problem.status(), Problem.MEDIA_TYPE, Json.write(problem));
    } else {
      Wording wording = visitor.wording();
      Phrasebook phrases = wording.phrases();
      String page =
          PAGE.formatted(
              Html.escape(phrases.say(problem.title())),
              Html.escape(phrases.say(problem)),
              Html.escape(phrases.say("Error " + problem.status() + " · request")),
              visitor.requestId(),
              wording.htmlTag());
      Reply.send(visitor, problem.status(), "text/html; charset=utf-8", page);
    }
  }

  private static Problem problemOf(Throwable failure, String requestId) {
    if (failure instanceof ProblemException refusal) {
      return refusal.problem().withRequestId(requestId);
    }
    LOG.error(failure, requestId);
    return Problem.of(500, "Something went wrong on our side.").withRequestId(requestId);
  }
}
