package dev.inlay.admin.dashboard;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.notice;

import dev.inlay.admin.addons.DeadLetters;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;

/** The admin zone's front page. */
public final class Dashboard {
  private Dashboard() {}

  public static Reply show(Visit visit) {
    return Reply.page(
        say("DASHBOARD"),
        deadLetters(visit),
        tag("div.adm-grid", FirstRun.guide(visit), Checklist.ofAddons(visit)),
        SiteFigures.of(visit),
        tag("h2", say("PAGES_AND_ADDONS")),
        Traffic.of(visit));
  }

  private static Node deadLetters(Visit visit) {
    long dead =
        visit
            .api()
            .glance(at("events", "subscriptions"))
            .path("items")
            .valueStream()
            .mapToLong(each -> each.path("dead").asLong())
            .sum();
    return notice(Widgets.Tone.WARN, link(DeadLetters.LIST, say("LETTERS_WAITING", dead)))
        .onlyIf(dead > 0);
  }
}
