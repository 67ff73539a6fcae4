package dev.inlay.admin.apps;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.button;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.quiet;

import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Api;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.AccessRule;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Naming;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;

/** An app's zones. */
public final class ZoneScreens {
  private ZoneScreens() {}

  public static Reply list(Visit visit) {
    Link edit = AppPages.screen(visit, "zone");
    Table table =
        new Table(say("NO_ZONES"))
            .column(
                say("NAME"),
                zone -> link(edit.with("zone", zone.path("name")), text(zone.path("name"))))
            .column(say("TITLE"), "title")
            .column(say("OPEN_TO"), zone -> Widgets.access(zone.path("access")));
    return AppPages.page(
            visit, "zones", table.of(visit.api().all(AppPages.address(visit).slash("zones"))))
        .withTools(button(edit, say("NEW_ZONE")));
  }

  public static Reply edit(Visit visit) {
    String name = visit.param("zone");
    Address zones = AppPages.address(visit).slash("zones");
    Form form =
        Form.of(
            visit,
            name.isEmpty()
                ? new Api.Tagged(Trees.object(), "")
                : visit.api().tagged(zones.slash(name)));
    if (name.isEmpty()) {
      form.add(Input.line("name", say("NAME")).hint(say("NAME_HINT")).required());
    }
    form.row(Input.line("title", say("TITLE")), Input.line("defaultPage", say("DEFAULT_PAGE")))
        .add(
            Input.of("access", say("OPEN_TO"), new AccessRule(null)),
            Input.number("signInWithin", say("SIGN_IN_WITHIN")).hint(say("ZERO_ANY")));
    Node delete = quiet(visit.here().to("delete-zone"), say("DELETE")).onlyIf(!name.isEmpty());
    return form.handle(
        zone -> {
          String saved = name.isEmpty() ? Naming.take(zone, "name") : name;
          if (name.isEmpty()) {
            Naming.requireFree(visit, zones.slash(saved), "name", saved);
          }
          form.asOpened().put(zones.slash(saved), zone);
          return Reply.done(AppPages.screen(visit, "zones"), say("SAVED"));
        },
        () ->
            AppPages.page(
                visit,
                "zones",
                tag("h2", name.isEmpty() ? say("NEW_ZONE") : say("ZONE_TITLE", name)),
                form.draw(Form.submit(say("SAVE")), delete)));
  }

  public static Reply delete(Visit visit) {
    String name = visit.param("zone");
    return new Confirmation(
            say("DELETE_QUESTION", name),
            say("DELETE_ZONE"),
            say("DELETE"),
            visit.here().to("zone"))
        .ask(
            visit,
            () -> {
              visit.api().delete(AppPages.address(visit).slash("zones", name));
              return Reply.done(AppPages.screen(visit, "zones"), say("DELETED", name));
            });
  }
}
