package dev.inlay.admin.menus;

import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.card;
import static dev.inlay.admin.layout.Widgets.link;

import dev.inlay.admin.api.Api;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Choice;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Naming;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.admin.sitemap.Sitemap;
import java.util.List;

/** Lists, makes and deletes menus, and adds a page to one. */
public final class MenuScreens {
  static final Link LIST = Link.cms("menus");

  private MenuScreens() {}

  public static Reply list(Visit visit) {
    Table table =
        new Table(say("NO_MENUS"))
            .column(
                say("NAME"),
                menu -> link(editor(Trees.text(menu, "name")), text(menu.path("name"))))
            .column(say("ITEMS"), menu -> Text.number(menu.path("items").size()));
    Form form =
        new Form(visit).add(Input.line("name", say("NAME")).hint(say("NAME_HINT")).required());
    return form.handle(
        menu -> {
          String name = Naming.take(menu, "name");
          Naming.requireFree(visit, visit.inApp("menus", name), "name", name);
          menu.putArray("items");
          visit.api().over("").put(visit.inApp("menus", name), menu);
          return Reply.done(editor(name), say("CREATED", name));
        },
        () ->
            Reply.page(
                say("MENUS"),
                table.of(visit.api().all(visit.inApp("menus"))),
                card(say("NEW_MENU"), form.draw(Form.submit(say("CREATE"))))));
  }

  public static Reply add(Visit visit) {
    List<String> menus = Trees.column(visit.api().all(visit.inApp("menus")), "name");
    if (menus.isEmpty()) {
      return Reply.done(LIST, say("NO_MENUS"));
    }
    Form form =
        new Form(
                visit,
                Trees.object()
                    .put("link", visit.param("link"))
                    .put("menu", menus.contains("main") ? "main" : ""))
            .row(
                Input.of("link", say("PAGE"), Sitemap.of(visit).choice()),
                Input.of("menu", say("MENU"), Choice.of(menus)));
    return form.handle(
        item -> {
          String name = Naming.take(item, "menu");
          Api.Tagged stored = visit.api().tagged(visit.inApp("menus", name));
          MenuTree tree = new MenuTree(stored.document());
          tree.append(item);
          return save(visit, name, tree, stored.etag());
        },
        () ->
            Reply.page(say("ADD_TO_A_MENU"), form.draw(Form.submit(say("ADD"))))
                .under(link(LIST, say("MENUS"))));
  }

  public static Reply delete(Visit visit) {
    String name = visit.param("menu");
    return new Confirmation(
            say("DELETE_QUESTION", name), say("DELETE_MENU"), say("DELETE"), editor(name))
        .ask(
            visit,
            () -> {
              visit.api().delete(visit.inApp("menus", name));
              return Reply.done(LIST, say("DELETED", name));
            });
  }

  static Link editor(String name) {
    return LIST.to("edit").with("menu", name);
  }

  static Reply save(Visit visit, String name, MenuTree tree, String etag) {
    visit.api().over(etag).put(visit.inApp("menus", name), tree.document());
    return Reply.done(editor(name), say("MENU_SAVED"));
  }
}
