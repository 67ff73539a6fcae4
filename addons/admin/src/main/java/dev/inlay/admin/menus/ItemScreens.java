package dev.inlay.admin.menus;

import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.quiet;

import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.AccessRule;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Translated;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.admin.sitemap.Sitemap;

/** Adds, changes and removes one item of a menu, and sets the menu's heading. */
public final class ItemScreens {
  private ItemScreens() {}

  public static Reply edit(Visit visit) {
    MenuTree tree = tree(visit);
    String position = visit.param("item");
    boolean added = position.isEmpty();
    Translated label = new Translated("label", visit.languages());
    Form form =
        new Form(visit, label.spread(added ? Trees.object() : tree.item(position)))
            .faultsUnder(
                MenuTree.faultPrefix(
                    added ? Integer.toString(tree.document().path("items").size()) : position))
            .row(
                Input.of("link", say("PAGE"), Sitemap.of(visit).choice().orNone(say("NONE"))),
                Input.line("url", say("OR_AN_ADDRESS")).hint(say("ITEM_URL_HINT")))
            .row(
                label.inputs(say("LABEL"), Typed.LINE).stream()
                    .map(input -> input.hint(say("LABEL_HINT")))
                    .toArray(Input[]::new))
            .add(Input.of("access", say("SHOWN_TO"), new AccessRule(say("WHO_MAY_OPEN"))));
    return form.handle(
        item -> {
          if (added) {
            tree.append(label.gather(item));
          } else {
            tree.replace(position, label.gather(item));
          }
          return save(visit, tree);
        },
        () -> page(visit, added ? say("ADD_AN_ITEM") : say("EDIT_AN_ITEM"), form));
  }

  public static Reply heading(Visit visit) {
    Translated title = new Translated("title", visit.languages());
    Form form =
        new Form(visit, title.spread(tree(visit).document()))
            .row(title.inputs(say("HEADING"), Typed.LINE).toArray(Input[]::new));
    return form.handle(
        menu -> save(visit, new MenuTree(title.gather(menu))),
        () -> page(visit, say("HEADING"), form));
  }

  public static Reply remove(Visit visit) {
    return new Confirmation(
            say("REMOVE_ITEM"),
            say("REMOVE_ITEM_EFFECT"),
            say("REMOVE"),
            MenuScreens.editor(visit.param("menu")))
        .ask(
            visit,
            () -> {
              MenuTree tree = tree(visit);
              tree.remove(visit.param("item"));
              return save(visit, tree);
            });
  }

  private static MenuTree tree(Visit visit) {
    return new MenuTree(visit.api().get(visit.inApp("menus", visit.param("menu"))));
  }

  private static Reply save(Visit visit, MenuTree tree) {
    return MenuScreens.save(visit, visit.param("menu"), tree, visit.param("version"));
  }

  private static Reply.Page page(Visit visit, Text title, Form form) {
    Link menu = MenuScreens.editor(visit.param("menu"));
    return Reply.page(title, form.draw(Form.submit(say("SAVE")), quiet(menu, say("CANCEL"))))
        .under(link(menu, say("MENU_TITLE", visit.param("menu"))));
  }
}
