package dev.inlay.admin.options;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Text.declared;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.link;

import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Choice;
import dev.inlay.admin.form.Filter;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.List;

/** The addons that have options, and one addon's options in one app. */
public final class OptionScreens {
  private static final Link LIST = Link.admin("options");

  private OptionScreens() {}

  public static Reply list(Visit visit) {
    Table table =
        new Table(say("NO_OPTIONS"))
            .column(
                say("ADDON"),
                addon ->
                    link(
                        LIST.to("edit").with("addon", addon.path("name")),
                        text(addon.path("name"))))
            .column(
                say("DESCRIPTION"),
                addon -> declared(Trees.text(addon, "name"), addon.at("/manifest/description")))
            .column(say("OPTIONS"), addon -> Text.number(addon.at("/manifest/options").size()));
    return Reply.page(
        say("OPTIONS"),
        table.of(
            visit.api().all(at("addons")).stream()
                .filter(addon -> !addon.at("/manifest/options").isEmpty())
                .toList()));
  }

  public static Reply edit(Visit visit) {
    String addon = visit.param("addon");
    String app = visit.param("app", visit.app());
    Address address = at("addons", addon, "options", app);
    OptionForm options =
        new OptionForm(
            visit,
            visit.api().get(at("addons", addon)).at("/manifest/options"),
            visit.api().get(address),
            Trees.texts(visit.api().get(at("apps", app)).path("languages")));
    List<String> apps = Trees.column(visit.api().all(at("apps")), "name");
    Node otherApp =
        Filter.of(
                visit.withParam("app", app),
                say("SHOW"),
                Input.of("app", say("APP"), Choice.of(apps)))
            .onlyIf(apps.size() > 1);
    return options
        .form()
        .handle(
            typed -> {
              visit
                  .api()
                  .write("PATCH", address, Trees.object().set("values", options.changes(typed)));
              return Reply.done(visit.here(), say("SAVED"));
            },
            () ->
                Reply.page(
                        say("OPTIONS_OF", addon),
                        otherApp,
                        options.form().draw(Form.submit(say("SAVE"))))
                    .under(link(LIST, say("OPTIONS"))));
  }
}
