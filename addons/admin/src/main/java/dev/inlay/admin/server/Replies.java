package dev.inlay.admin.server;

import static dev.inlay.admin.html.Text.phrase;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.actions;
import static dev.inlay.admin.layout.Widgets.notice;
import static dev.inlay.admin.layout.Widgets.quiet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Strings;
import dev.inlay.admin.layout.Frame;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import io.vertx.core.http.HttpServerResponse;

/** Writes replies as the addon protocol wants them. */
final class Replies {
  private static final String ASSETS =
      "</assets/admin.css>; rel=stylesheet, </assets/admin.js>; rel=script, </assets/editor.js>; rel=script";

  private Replies() {}

  static void send(HttpServerResponse response, Visit visit, Reply reply, Strings strings) {
    response.putHeader("Cache-Control", "no-store");
    if (reply instanceof Reply.Page page) {
      response
          .setStatusCode(page.status())
          .putHeader("Content-Type", "text/html; charset=utf-8")
          .putHeader(InlayHeaders.TITLE, Percent.encode(page.title().in(strings)))
          .putHeader("Link", ASSETS)
          .end(Frame.around(visit, page).toHtml(strings));
    } else if (reply instanceof Reply.Redirect redirect) {
      if (redirect.message() != null) {
        response.putHeader(InlayHeaders.FLASH, Percent.encode(redirect.message().in(strings)));
      }
      response.setStatusCode(303).putHeader("Location", redirect.to().href()).end();
    } else if (reply instanceof Reply.Parts parts) {
      ObjectNode body = Trees.object();
      parts.byId().forEach((id, node) -> body.put(id, node.toHtml(strings)));
      response.putHeader("Content-Type", "application/json").end(body.toString());
    }
  }

  static void refuse(HttpServerResponse response, Problem problem) {
    response
        .setStatusCode(problem.status())
        .putHeader("Content-Type", Problem.MEDIA_TYPE)
        .end(Json.write(problem));
  }

  /** A 5xx becomes a 424: Inlay would hide the cause, and count it against this addon's breaker. */
  static Reply explain(Visit visit, Problem problem) {
    Link module =
        new Link(
            visit.here().zone(),
            visit.here().module(),
            "browse",
            dev.inlay.contracts.text.Query.EMPTY);
    return Reply.page(
            problem.status() == 404 ? say("NOT_FOUND") : say("FAILED_TITLE"),
            notice(Widgets.Tone.BAD, phrase(problem)).with("role", "alert"),
            actions(quiet(module, say("BACK"))))
        .withStatus(problem.status() >= 500 ? 424 : problem.status());
  }
}
