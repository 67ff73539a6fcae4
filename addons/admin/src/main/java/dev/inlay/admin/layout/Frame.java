package dev.inlay.admin.layout;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.actions;
import static dev.inlay.admin.layout.Widgets.link;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts a zone's navigation and a title around a screen. */
public final class Frame {
  private Frame() {}

  public static Node around(Visit visit, Reply.Page page) {
    return tag(
        "div.adm",
        navigation(visit),
        tag(
                "div.adm-screen",
                tag("div.adm-trail", page.trail()),
                tag("div.adm-head", tag("h1", page.title()), actions(page.tools())),
                page.body())
            .with("id", "adm-screen"));
  }

  private static Node navigation(Visit visit) {
    boolean admin = visit.here().zone().equals(Link.ADMIN);
    Text name = admin ? say("ADMINISTRATION") : say("CONTENT");
    Node other =
        admin
            ? entry(visit, Link.cms(Link.CMS), say("CONTENT"))
            : entry(visit, Link.admin(Link.ADMIN), say("ADMINISTRATION"))
                .onlyIf(visit.isAdministrator());
    Node site = tag("li", tag("a", say("VIEW_THE_SITE")).with("href", "inlay:welcome"));
    return tag(
            "nav.adm-nav",
            tag("a.skip", say("SKIP_THIS_MENU")).with("href", "#adm-screen"),
            group(name, admin ? adminEntries(visit) : cmsEntries(visit)),
            addonEntries(visit),
            group(say("GO_TO"), Node.of(other, site)))
        .with("aria-label", name);
  }

  private static Node cmsEntries(Visit visit) {
    return Node.of(
        entry(visit, Link.cms(Link.CMS), say("OVERVIEW")),
        entry(visit, Link.cms("pages"), say("PAGES")),
        entry(visit, Link.cms("panels"), say("PANELS")),
        entry(visit, Link.cms("menus"), say("MENUS")),
        entry(visit, Link.cms("media"), say("MEDIA")));
  }

  private static Node adminEntries(Visit visit) {
    return Node.of(
        entry(visit, Link.admin(Link.ADMIN), say("DASHBOARD")),
        entry(visit, Link.admin("apps"), say("APPS")),
        entry(visit, Link.admin("addons"), say("ADDONS")),
        entry(visit, Link.admin("options"), say("OPTIONS")),
        entry(visit, Link.admin("permissions"), say("PERMISSIONS")),
        entry(visit, Link.admin("themes"), say("THEMES")),
        entry(visit, Link.admin("strings"), say("LANGUAGE_STRINGS")),
        entry(visit, Link.admin("cache"), say("CACHE")),
        entry(visit, Link.admin("search-index"), say("SEARCH_INDEX")),
        entry(visit, Link.admin("letters"), say("DEAD_LETTERS")),
        entry(visit, Link.admin("sessions"), say("SESSIONS")),
        entry(visit, Link.admin("logs"), say("LOGS")));
  }

  /** The hook has dropped whatever the member may not see. */
  private static Node addonEntries(Visit visit) {
    Map<String, List<Node>> byCategory = new LinkedHashMap<>();
    for (JsonNode item : visit.ask("admin_menu")) {
      if (item.hasNonNull("url")) {
        byCategory
            .computeIfAbsent(Trees.text(item, "category"), category -> new ArrayList<>())
            .add(tag("li", Widgets.titleOf(item)));
      }
    }
    return Node.of(
        byCategory.entrySet().stream()
            .map(
                each ->
                    group(
                        each.getKey().isEmpty() ? say("FROM_ADDONS") : text(each.getKey()),
                        Node.of(each.getValue().stream()))));
  }

  private static Node group(Text heading, Node entries) {
    return tag("div", tag("p", heading), tag("ul", entries));
  }

  private static Node entry(Visit visit, Link to, Text label) {
    boolean current =
        to.zone().equals(visit.here().zone()) && to.module().equals(visit.here().module());
    return tag("li", link(to, label).with("aria-current", current ? "true" : null));
  }
}
