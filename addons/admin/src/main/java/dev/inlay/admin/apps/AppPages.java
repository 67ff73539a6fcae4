package dev.inlay.admin.apps;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.link;

import dev.inlay.admin.api.Address;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Tabs;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.List;
import java.util.Map;

/** What the screens of one app share. */
public final class AppPages {
  public static final Link LIST = Link.admin("apps");

  private AppPages() {}

  static String name(Visit visit) {
    return visit.param("app", visit.app());
  }

  static Address address(Visit visit) {
    return at("apps", name(visit));
  }

  static Link screen(Visit visit, String screen) {
    return LIST.to(screen).with("app", name(visit));
  }

  /** A page under one of the app's tabs. */
  static Reply.Page page(Visit visit, String tab, Node... body) {
    Tabs tabs = new Tabs(say("THIS_APP"));
    List.of(
            Map.entry("edit", say("SETTINGS")),
            Map.entry("zones", say("ZONES")),
            Map.entry("routes", say("ROUTES")),
            Map.entry("rules", say("CACHE_RULES")),
            Map.entry("security", say("SESSIONS_AND_SECURITY")))
        .forEach(
            each ->
                tabs.add(screen(visit, each.getKey()), each.getValue(), each.getKey().equals(tab)));
    return Reply.page(say("APP_TITLE", name(visit)), tabs.node(), Node.of(body))
        .under(link(LIST, say("APPS")));
  }
}
