package dev.inlay.admin.menus;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.button;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.empty;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.muted;
import static dev.inlay.admin.layout.Widgets.quiet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Api;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.admin.sitemap.Sitemap;

/** A menu as a tree, with buttons that move its items. */
public final class MenuEditor {
  private final Visit visit;
  private final Sitemap sitemap;
  private final Link versioned;

  private MenuEditor(Visit visit, Link versioned) {
    this.visit = visit;
    this.sitemap = Sitemap.of(visit);
    this.versioned = versioned;
  }

  public static Reply serve(Visit visit) {
    String name = visit.param("menu");
    Api.Tagged menu = visit.api().tagged(visit.inApp("menus", name));
    if (visit.isPost()) {
      MenuTree tree = new MenuTree(menu.document());
      tree.move(visit.param("item"), visit.pressed());
      return MenuScreens.save(visit, name, tree, visit.param("version"));
    }
    Link versioned = MenuScreens.editor(name).with("version", menu.etag());
    JsonNode items = menu.document().path("items");
    return Reply.page(
            say("MENU_TITLE", name),
            items.isEmpty()
                ? empty(say("NO_ITEMS"))
                : new MenuEditor(visit, versioned).list(items, "").with("class", "adm-tree"),
            muted(say("MENU_HELP")))
        .under(link(MenuScreens.LIST, say("MENUS")))
        .withTools(
            quiet(MenuScreens.editor(name).to("delete"), say("DELETE")),
            quiet(versioned.to("heading"), say("HEADING")),
            button(versioned.to("item"), say("ADD_AN_ITEM")));
  }

  private Tag list(JsonNode items, String prefix) {
    return tag(
        "ul",
        java.util.stream.IntStream.range(0, items.size())
            .mapToObj(index -> item(items, index, prefix)));
  }

  private Node item(JsonNode items, int index, String prefix) {
    JsonNode item = items.get(index);
    Link own = versioned.with("item", prefix + index);
    Tag moves =
        tag(
                "form.adm-actions",
                Form.submit("up", say("MOVE_UP")).flag("disabled", index == 0),
                Form.submit("down", say("MOVE_DOWN")).flag("disabled", index == items.size() - 1),
                Form.submit("in", say("INDENT")).flag("disabled", index == 0),
                Form.submit("out", say("OUTDENT")).flag("disabled", prefix.isEmpty()),
                quiet(own.to("remove"), say("REMOVE")))
            .with("method", "post")
            .with("action", own.href());
    return tag(
        "li",
        tag(
            "div",
            tag(
                "span",
                link(own.to("item"), text(label(item))),
                text(" "),
                code(target(item)).onlyIf(!target(item).equals(label(item)))),
            moves),
        list(item.path("children"), prefix + index + ".").onlyIf(!item.path("children").isEmpty()));
  }

  private String label(JsonNode item) {
    JsonNode label = item.path("label");
    if (label.isObject()) {
      label =
          label.has(visit.language())
              ? label.get(visit.language())
              : label.valueStream().findFirst().orElse(label.path(""));
    }
    return label.isTextual() ? label.asText() : sitemap.titleOf(target(item));
  }

  private static String target(JsonNode item) {
    return Trees.text(item, item.has("url") ? "url" : "link");
  }
}
