package dev.inlay.admin.dashboard;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.badge;
import static dev.inlay.admin.layout.Widgets.card;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Visit;
import java.util.List;

/** Things for staff to do, each with whether it is done. */
public final class Checklist {
  private Checklist() {}

  /** What addons ask of the staff; nothing if they ask nothing. */
  public static Node ofAddons(Visit visit) {
    List<JsonNode> items = visit.ask("checklist");
    return card(say("STAFF_CHECKLIST"), tag("ul.adm-steps", items.stream().map(Checklist::step)))
        .onlyIf(!items.isEmpty());
  }

  static Node step(JsonNode item) {
    return step(Widgets.titleOf(item), text(item.path("detail")), item.path("done").asBoolean());
  }

  static Node step(Node title, Text detail, boolean done) {
    return tag(
        "li",
        tag("div", title, tag("p.adm-hint", detail)),
        done ? badge(Widgets.Tone.GOOD, say("DONE")) : badge(Widgets.Tone.WARN, say("TO_DO")));
  }
}
