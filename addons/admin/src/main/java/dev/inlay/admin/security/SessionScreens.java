package dev.inlay.admin.security;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.quiet;
import static dev.inlay.admin.layout.Widgets.time;

import dev.inlay.admin.api.Address;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;

/** Members' sessions in all apps. */
public final class SessionScreens {
  private static final Link LIST = Link.admin("sessions");

  private SessionScreens() {}

  public static Reply list(Visit visit) {
    String user = visit.param("user");
    Table table =
        new Table(say("NO_SESSIONS"))
            .column(
                say("MEMBER"),
                session ->
                    link(LIST.with("user", session.path("user")), text(session.path("name"))))
            .column(say("APP"), "app")
            .column(say("BEGAN"), session -> time(session.path("began")))
            .column(say("LAST_SEEN"), session -> time(session.path("seen")))
            .column(
                say("CLIENT"),
                session ->
                    Node.of(
                        code(session.path("address")),
                        tag("p.adm-hint", text(session.path("agent")))))
            .tools(
                session -> quiet(LIST.to("end").with("session", session.path("id")), say("END")));
    if (user.isEmpty()) {
      return Reply.page(say("SESSIONS"), table.paged(visit, at("sessions").with("all", true)));
    }
    return Reply.page(
            say("ONE_MEMBERS_SESSIONS"), table.paged(visit, at("sessions").with("user", user)))
        .under(link(LIST, say("SESSIONS")))
        .withTools(quiet(LIST.to("end").with("user", user), say("END_THEM_ALL")));
  }

  public static Reply end(Visit visit) {
    String user = visit.param("user");
    Address ended =
        user.isEmpty() ? at("sessions", visit.param("session")) : at("sessions").with("user", user);
    return new Confirmation(say("END_SESSION"), say("END_SESSION_EFFECT"), say("END"), LIST)
        .ask(
            visit,
            () -> {
              visit.api().delete(ended);
              return Reply.done(LIST, say("SESSION_ENDED"));
            });
  }
}
