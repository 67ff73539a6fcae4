package dev.inlay.admin.addons;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.badge;
import static dev.inlay.admin.layout.Widgets.post;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Api;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.function.Predicate;

/** Turns an addon on and off in each app. */
final class Presence {
  private static final String OFF = "disabledAddons";

  private Presence() {}

  static Node table(Visit visit, String addon) {
    Predicate<JsonNode> isOff = app -> Trees.texts(app.path(OFF)).contains(addon);
    return new Table(say("NO_APPS"))
        .column(say("APP"), "name")
        .column(
            say("STATUS"),
            app ->
                isOff.test(app)
                    ? badge(Widgets.Tone.PLAIN, say("OFF"))
                    : badge(Widgets.Tone.GOOD, say("ON")))
        .tools(
            app -> {
              Link own = visit.here().with("app", app.path("name"));
              // Off in this app, the admin addon could not be turned on again from here.
              boolean needed = addon.equals("admin") && Trees.text(app, "name").equals(visit.app());
              return isOff.test(app)
                  ? post(own, "on", say("TURN_ON"))
                  : post(own, "off", say("TURN_OFF")).onlyIf(!needed);
            })
        .paged(visit, at("apps"));
  }

  static Reply change(Visit visit, String addon) {
    Address address = at("apps", visit.param("app"));
    Api.Tagged stored = visit.api().tagged(address);
    ObjectNode app = Trees.copy(stored.document());
    ArrayNode off = app.withArrayProperty(OFF).removeIf(name -> name.asText().equals(addon));
    if (visit.pressed().equals("off")) {
      off.add(addon);
    }
    visit.api().over(stored.etag()).put(address, app);
    return Reply.done(AddonPages.of(addon), say("SAVED"));
  }
}
