package dev.inlay.admin.addons;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.phrase;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.facts;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.post;
import static dev.inlay.admin.layout.Widgets.quiet;
import static dev.inlay.admin.layout.Widgets.time;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;

/** Events that an addon's webhook never accepted. */
public final class DeadLetters {
  public static final Link LIST = Link.admin("letters");

  private DeadLetters() {}

  public static Reply list(Visit visit) {
    String addon = visit.param("addon");
    if (visit.pressed().equals("retry")) {
      return retried(
          visit.api().post(at("dead-letters", "retry").with("addon", addon), Trees.object()),
          visit.here());
    }
    Table letters =
        new Table(say("NO_LETTERS"))
            .column(
                say("WHEN"),
                letter ->
                    link(
                        LIST.to("view").with("letter", letter.path("id")),
                        time(letter.path("time"))))
            .column(
                say("ADDON"),
                letter ->
                    link(LIST.with("addon", letter.path("addon")), text(letter.path("addon"))))
            .column(say("EVENT"), letter -> code(letter.path("type")))
            .column(say("FAILURE"), row -> phrase(row.path("failure")))
            .tools(
                letter ->
                    post(
                        LIST.to("view").with("letter", letter.path("id")),
                        "retry",
                        say("TRY_AGAIN")));
    Table subscriptions =
        new Table(say("NO_SUBSCRIPTIONS"))
            .column(
                say("ADDON"),
                each -> link(LIST.with("addon", each.path("addon")), text(each.path("addon"))))
            .column(say("NAME"), "subscription")
            .column(say("EVENTS"), each -> code(each.path("types")))
            .column(say("WAITING"), "waiting")
            .column(say("DEAD_LETTERS"), "dead")
            .column(say("DROPPED"), "dropped");
    Reply.Page page =
        Reply.page(
            addon.isEmpty() ? say("DEAD_LETTERS") : say("LETTERS_OF", addon),
            letters.paged(visit, at("dead-letters").with("addon", addon)),
            tag("h2", say("SUBSCRIPTIONS")),
            subscriptions.of(
                Trees.list(
                    visit
                        .api()
                        .get(at("events", "subscriptions").with("addon", addon))
                        .path("items"))));
    return addon.isEmpty()
        ? page
        : page.under(link(LIST, say("DEAD_LETTERS")))
            .withTools(
                post(LIST.with("addon", addon), "retry", say("TRY_ALL_AGAIN")),
                quiet(visit.here().to("delete"), say("DELETE_ALL")));
  }

  public static Reply view(Visit visit) {
    Address address = at("dead-letters", visit.param("letter"));
    if (visit.pressed().equals("retry")) {
      return retried(visit.api().post(address.slash("retry"), Trees.object()), LIST);
    }
    JsonNode letter = visit.api().get(address);
    return Reply.page(
            text(letter.path("type")),
            facts(
                say("ADDON"), text(letter.path("addon")),
                say("WHEN"), time(letter.path("time")),
                say("ATTEMPTS"), text(letter.path("attempts")),
                say("FAILURE"), phrase(letter.path("failure"))),
            tag("pre", text(letter.path("event").toPrettyString())))
        .under(link(LIST, say("DEAD_LETTERS")))
        .withTools(
            post(visit.here(), "retry", say("TRY_AGAIN")),
            quiet(visit.here().to("delete"), say("DELETE")));
  }

  public static Reply delete(Visit visit) {
    boolean one = !visit.param("letter").isEmpty();
    return new Confirmation(
            one ? say("DELETE_LETTER") : say("DELETE_LETTERS", visit.param("addon")),
            say("DELETE_LETTERS_EFFECT"),
            say("DELETE"),
            LIST)
        .ask(
            visit,
            () -> {
              JsonNode gone =
                  visit
                      .api()
                      .delete(
                          one
                              ? at("dead-letters", visit.param("letter"))
                              : at("dead-letters").with("addon", visit.param("addon")));
              return Reply.done(LIST, say("LETTERS_DELETED", gone.path("count").asInt(1)));
            });
  }

  private static Reply retried(JsonNode answer, Link next) {
    return Reply.done(next, say("RETRIED", answer.path("count")));
  }
}
