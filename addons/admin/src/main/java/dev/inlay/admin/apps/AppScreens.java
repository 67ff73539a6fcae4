package dev.inlay.admin.apps;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.button;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.quiet;

import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Choice;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Naming;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.List;

/** Lists, makes, changes and deletes apps. */
public final class AppScreens {
  private AppScreens() {}

  public static Reply list(Visit visit) {
    Table table =
        new Table(say("NO_APPS"))
            .column(
                say("NAME"),
                app ->
                    link(
                        AppPages.LIST.to("edit").with("app", app.path("name")),
                        text(app.path("name"))))
            .column(say("TITLE"), "title")
            .column(say("HOSTNAMES"), app -> code(app.path("hostnames")))
            .column(say("BASE_PATH"), app -> code(app.path("basePath")))
            .column(say("LANGUAGES"), "languages");
    return Reply.page(say("APPS"), table.paged(visit, at("apps")))
        .withTools(button(AppPages.LIST.to("new"), say("NEW_APP")));
  }

  public static Reply create(Visit visit) {
    Form form =
        new Form(visit)
            .row(
                Input.line("name", say("NAME")).hint(say("NAME_HINT")).required(),
                Input.line("title", say("TITLE")))
            .row(hostnames(), basePath());
    return form.handle(
        app -> {
          String name = Naming.take(app, "name");
          Naming.requireFree(visit, at("apps", name), "name", name);
          visit.api().over("").put(at("apps", name), app);
          return Reply.done(AppPages.LIST.to("edit").with("app", name), say("CREATED", name));
        },
        () ->
            Reply.page(say("NEW_APP"), form.draw(Form.submit(say("CREATE"))))
                .under(link(AppPages.LIST, say("APPS"))));
  }

  public static Reply edit(Visit visit) {
    List<String> themes = Trees.column(visit.api().all(at("themes")), "name");
    Form form =
        Form.of(visit, visit.api().tagged(AppPages.address(visit)))
            .row(
                Input.line("title", say("TITLE")),
                Input.of("theme", say("THEME"), Choice.of(themes)))
            .row(hostnames(), basePath())
            .row(
                Input.of("languages", say("LANGUAGES"), Typed.WORDS).hint(say("LANGUAGES_HINT")),
                Input.of(
                    "links",
                    say("FORM_OF_LINKS"),
                    Choice.of(List.of("path", "htm", "pg", "index", "query"))))
            .row(
                Input.line("defaultPage", say("DEFAULT_PAGE")),
                Input.line("notFoundPage", say("NOT_FOUND_PAGE")).hint(say("PAGE_LINK_HINT")))
            .row(
                Input.of("disabledAddons", say("DISABLED_ADDONS"), Typed.WORDS)
                    .hint(say("COMMAS_HINT")),
                Input.of("addonOrder", say("ORDER_OF_ADDONS"), Typed.WORDS)
                    .hint(say("ADDON_ORDER_HINT")));
    return save(visit, form, "edit", quiet(AppPages.screen(visit, "delete"), say("DELETE")));
  }

  public static Reply delete(Visit visit) {
    String name = AppPages.name(visit);
    return new Confirmation(
            say("DELETE_QUESTION", name),
            say("DELETE_APP"),
            say("DELETE"),
            AppPages.screen(visit, "edit"))
        .ask(
            visit,
            () -> {
              visit.api().delete(AppPages.address(visit));
              return Reply.done(AppPages.LIST, say("DELETED", name));
            });
  }

  static Reply save(Visit visit, Form form, String tab, Node otherButton) {
    return form.handle(
        app -> {
          form.asOpened().put(AppPages.address(visit), app);
          return Reply.done(visit.here(), say("SAVED"));
        },
        () -> AppPages.page(visit, tab, form.draw(Form.submit(say("SAVE")), otherButton)));
  }

  private static Input hostnames() {
    return Input.of("hostnames", say("HOSTNAMES"), Typed.LINES)
        .hint(say("HOSTNAMES_HINT"))
        .required();
  }

  private static Input basePath() {
    return Input.line("basePath", say("BASE_PATH"));
  }
}
