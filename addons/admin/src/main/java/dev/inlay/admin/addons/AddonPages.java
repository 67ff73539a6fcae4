package dev.inlay.admin.addons;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.link;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Tabs;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;

/** What the screens of one addon share. */
public final class AddonPages {
  public static final Link LIST = Link.admin("addons");

  private AddonPages() {}

  public static Link of(String addon) {
    return LIST.to("view").with("addon", addon);
  }

  static Address address(Visit visit) {
    return at("addons", visit.param("addon"));
  }

  static Reply.Page page(Visit visit, JsonNode addon, Node... body) {
    String name = Trees.text(addon, "name");
    Link own = of(name);
    Tabs tabs =
        new Tabs(say("THIS_ADDON"))
            .add(visit, own, say("OVERVIEW"))
            .add(visit, own.to("rollout"), say("ROLLOUT"));
    if (addon.path("manifest").hasNonNull("schema")) {
      tabs.add(visit, own.to("schema"), say("SCHEMA"));
    }
    tabs.add(visit, own.to("history"), say("HISTORY"));
    if (!addon.at("/manifest/options").isEmpty()) {
      tabs.add(visit, Link.admin("options").to("edit").with("addon", name), say("OPTIONS"));
    }
    if (!addon.at("/manifest/subscriptions").isEmpty()) {
      tabs.add(visit, DeadLetters.LIST.with("addon", name), say("DEAD_LETTERS"));
    }
    return Reply.page(text(name + " " + Trees.text(addon, "version")), tabs.node(), Node.of(body))
        .under(link(LIST, say("ADDONS")));
  }
}
