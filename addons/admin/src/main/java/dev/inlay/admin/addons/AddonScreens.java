package dev.inlay.admin.addons;

/** The installed addons, and each one's parts, dependencies and history. */
public final class AddonScreens {
  private AddonScreens() {}

  public static Reply list(Visit visit) {
    Table table =
        new Table(say("NO_ADDONS"))
            .column(say("NAME"), addon -> link(AddonPages.of(Trees.text(addon, "name")), text(addon.path("name"))))
            .column(say("VERSION"), addon -> Node.of(text(addon.path("version")), badge(Widgets.Tone.PLAIN, say("LOCKED")).onlyIf(addon.path("locked").asBoolean())))
            .column(say("DESCRIPTION"), addon -> text(addon.at("/manifest/description")))
            .column(Text.constant("requires"), addon -> text(String.join(", ", addon.at("/manifest/requires").propertyStream().map(Map.Entry::getKey).toList())));
    return Reply.page(say("ADDONS"), table.paged(visit, at("addons"))).withTools(button(AddonPages.LIST.to("install"), say("INSTALL_AN_ADDON")));
  }

  public static Reply view(Visit visit) {
    if (visit.isPost()) {
      return Presence.change(visit, visit.param("addon"));
    }
    JsonNode addon = visit.api().get(AddonPages.address(visit));
    JsonNode manifest = addon.path("manifest");
    Table modules =
        new Table(say("NONE"))
            .column(say("PAGE"), module -> code(Trees.text(module, "zone") + ":" + Trees.text(module, "name")))
            .column(Text.constant("screens"), module -> text(String.join(", ", Trees.column(Trees.named(module.path("screens")), "name"))));
    Table blocks = new Table(say("NONE")).column(say("NAME"), block -> code(block.path("name"))).column(say("DESCRIPTION"), "description");
    return AddonPages.page(
            visit,
            addon,
            facts(say("DESCRIPTION"), text(manifest.path("description")), say("BY"), text(manifest.path("author")), say("MANIFEST"), code(addon.path("url"))),
            tag("h2", say("DEPENDENCIES")),
            Dependencies.of(addon, visit.api().all(at("addons"))),
            tag("h2", Text.constant("modules")),
            modules.of(Trees.named(manifest.path("modules"))),
            tag("h2", say("BLOCKS")),
            blocks.of(Trees.named(manifest.path("blocks"))), tag("h2", say("APPS")), Presence.table(visit, visit.param("addon")))
        .withTools(
            quiet(visit.here().to("remove"), say("UNINSTALL")).onlyIf(!addon.path("locked").asBoolean()),
            button(visit.here().to("install"), say("UPGRADE")));
  }

  public static Reply history(Visit visit) {
    Table table =
        new Table(say("NO_LINES"))
            .column(say("WHEN"), entry -> time(entry.path("time")))
            .column(say("CHANGE"), entry -> Node.of(Text.constant(Trees.text(entry, "action")), badge(Widgets.Tone.BAD, Text.constant("failed")).onlyIf(!entry.path("succeeded").asBoolean())))
            .column(say("VERSION"), entry -> text((entry.hasNonNull("from") ? Trees.text(entry, "from") + " → " : "") + Trees.text(entry, "version")))
            .column(say("BY"), entry -> text(entry.at("/by/name")))
            .column(say("FAILURE"), "failure");
    return AddonPages.page(visit, visit.api().get(AddonPages.address(visit)), table.paged(visit, AddonPages.address(visit).slash("history")));
  }

  public static Reply remove(Visit visit) {
    String name = visit.param("addon");
    Form choices =
        new Form(visit)
            .insert(DryRun.of(visit.api().delete(AddonPages.address(visit).with("dryRun", true))))
            .add(
                Input.tick("purge", say("PURGE_DATA")),
                Input.tick("force", say("FORCE_REMOVAL")));
    return new Confirmation(
            say("UNINSTALL_QUESTION", name),
            say("UNINSTALL_EFFECT"),
            say("UNINSTALL"),
            AddonPages.of(name))
        .ask(
            choices,
            chosen -> {
              visit.api().delete(AddonPages.address(visit).with("purge", chosen.path("purge")).with("force", chosen.path("force")));
              return Reply.done(AddonPages.LIST, say("UNINSTALLED", name));
            });
  }
}
