package dev.inlay.admin.security;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.phrase;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.badge;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.time;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Filter;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.layout.Tabs;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;

/** The audit log and the security log. */
public final class LogScreens {
  private static final Link AUDIT = Link.admin("logs");

  private LogScreens() {}

  public static Reply audit(Visit visit) {
    Table table =
        new Table(say("NO_LINES"))
            .column(say("WHEN"), line -> time(line.path("time")))
            .column(
                say("BY"),
                line ->
                    text(line.hasNonNull("userName") ? line.path("userName") : line.path("addon")))
            .column(say("REQUEST"), LogScreens::request)
            .column(
                say("STATUS"),
                line ->
                    badge(
                        line.path("status").asInt() < 400 ? Widgets.Tone.GOOD : Widgets.Tone.BAD,
                        text(line.path("status"))))
            .column(say("CLIENT"), line -> code(line.path("client")));
    return page(
        visit,
        Filter.of(
            visit,
            say("FILTER"),
            Input.line("user", say("MEMBER")),
            Input.line("path", say("PATH_STARTS_WITH"))),
        table.paged(
            visit,
            at("audit-log").with("user", visit.param("user")).with("path", visit.param("path"))));
  }

  public static Reply security(Visit visit) {
    Table table =
        new Table(say("NO_INCIDENTS"))
            .column(say("WHEN"), line -> time(line.path("time")))
            .column(say("KIND"), line -> badge(Widgets.Tone.WARN, text(line.path("kind"))))
            .column(
                say("REQUEST"),
                line -> Node.of(request(line), tag("p.adm-hint", phrase(line.path("detail")))))
            .column(say("HOST"), "host")
            .column(
                say("CLIENT"),
                line ->
                    Node.of(code(line.path("client")), tag("p.adm-hint", text(line.path("user")))));
    return page(visit, table.paged(visit, at("security-log")));
  }

  private static Node request(JsonNode line) {
    return tag("code", text(Trees.text(line, "method") + " " + Trees.text(line, "path")))
        .with("title", Trees.text(line, "requestId"));
  }

  private static Reply page(Visit visit, Node... body) {
    Tabs tabs =
        new Tabs(say("LOGS"))
            .add(visit, AUDIT, say("AUDIT_LOG"))
            .add(visit, AUDIT.to("security"), say("SECURITY_LOG"));
    return Reply.page(say("LOGS"), tabs.node(), Node.of(body));
  }
}
