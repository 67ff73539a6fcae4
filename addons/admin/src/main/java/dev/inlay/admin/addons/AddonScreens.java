package dev.inlay.admin.addons;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.declared;
import static dev.inlay.admin.html.Text.phrase;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.badge;
import static dev.inlay.admin.layout.Widgets.button;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.facts;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.quiet;
import static dev.inlay.admin.layout.Widgets.time;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.Map;

/** The installed addons, and each one's parts, dependencies and history. */
public final class AddonScreens {
  private AddonScreens() {}

  public static Reply list(Visit visit) {
    Table table =
        new Table(say("NO_ADDONS"))
            .column(
                say("NAME"),
                addon -> link(AddonPages.of(Trees.text(addon, "name")), text(addon.path("name"))))
            .column(
                say("VERSION"),
                addon ->
                    Node.of(
                        text(addon.path("version")),
                        badge(Widgets.Tone.PLAIN, say("LOCKED"))
                            .onlyIf(addon.path("locked").asBoolean()),
                        badge(Widgets.Tone.WARN, say("CANARY", addon.path("canary")))
                            .onlyIf(addon.hasNonNull("canary"))))
            .column(
                say("DESCRIPTION"),
                addon -> declared(Trees.text(addon, "name"), addon.at("/manifest/description")))
            .column(
                Text.constant("requires"),
                addon ->
                    text(
                        String.join(
                            ", ",
                            addon
                                .at("/manifest/requires")
                                .propertyStream()
                                .map(Map.Entry::getKey)
                                .toList())));
    return Reply.page(say("ADDONS"), table.paged(visit, at("addons")))
        .withTools(button(AddonPages.LIST.to("install"), say("INSTALL_AN_ADDON")));
  }

  public static Reply view(Visit visit) {
    if (visit.isPost()) {
      return Presence.change(visit, visit.param("addon"));
    }
    JsonNode addon = visit.api().get(AddonPages.address(visit));
    JsonNode manifest = addon.path("manifest");
    Table modules =
        new Table(say("NONE"))
            .column(
                say("PAGE"),
                module -> code(Trees.text(module, "zone") + ":" + Trees.text(module, "name")))
            .column(
                Text.constant("screens"),
                module ->
                    text(
                        String.join(
                            ", ", Trees.column(Trees.named(module.path("screens")), "name"))));
    Table blocks =
        new Table(say("NONE"))
            .column(say("NAME"), block -> code(block.path("name")))
            .column(
                say("DESCRIPTION"),
                block -> declared(visit.param("addon"), block.path("description")));
    return AddonPages.page(
            visit,
            addon,
            facts(
                say("DESCRIPTION"),
                declared(visit.param("addon"), manifest.path("description")),
                say("BY"),
                text(manifest.path("author")),
                say("MANIFEST"),
                code(addon.path("url"))),
            tag("h2", say("DEPENDENCIES")),
            Dependencies.of(addon, visit.api().all(at("addons"))),
            tag("h2", Text.constant("modules")),
            modules.of(Trees.named(manifest.path("modules"))),
            tag("h2", say("BLOCKS")),
            blocks.of(Trees.named(manifest.path("blocks"))),
            tag("h2", say("APPS")),
            Presence.table(visit, visit.param("addon")))
        .withTools(
            quiet(visit.here().to("remove"), say("UNINSTALL"))
                .onlyIf(!addon.path("locked").asBoolean()),
            button(visit.here().to("install"), say("UPGRADE")));
  }

  public static Reply history(Visit visit) {
    Table table =
        new Table(say("NO_LINES"))
            .column(say("WHEN"), entry -> time(entry.path("time")))
            .column(
                say("CHANGE"),
                entry ->
                    Node.of(
                        Text.constant(Trees.text(entry, "action")),
                        badge(Widgets.Tone.BAD, Text.constant("failed"))
                            .onlyIf(!entry.path("succeeded").asBoolean())))
            .column(
                say("VERSION"),
                entry ->
                    text(
                        (entry.hasNonNull("from") ? Trees.text(entry, "from") + " → " : "")
                            + Trees.text(entry, "version")))
            .column(say("BY"), entry -> text(entry.at("/by/name")))
            .column(
                say("DETAILS"),
                entry -> phrase(entry.path(entry.hasNonNull("failure") ? "failure" : "detail")));
    return AddonPages.page(
        visit,
        visit.api().get(AddonPages.address(visit)),
        table.paged(visit, AddonPages.address(visit).slash("history")));
  }

  public static Reply remove(Visit visit) {
    String name = visit.param("addon");
    Form choices =
        new Form(visit)
            .insert(DryRun.of(visit.api().delete(AddonPages.address(visit).with("dryRun", true))))
            .add(Input.tick("purge", say("PURGE_DATA")), Input.tick("force", say("FORCE_REMOVAL")));
    return new Confirmation(
            say("UNINSTALL_QUESTION", name),
            say("UNINSTALL_EFFECT"),
            say("UNINSTALL"),
            AddonPages.of(name))
        .ask(
            choices,
            chosen -> {
              visit
                  .api()
                  .delete(
                      AddonPages.address(visit)
                          .with("purge", chosen.path("purge"))
                          .with("force", chosen.path("force")));
              return Reply.done(AddonPages.LIST, say("UNINSTALLED", name));
            });
  }
}
