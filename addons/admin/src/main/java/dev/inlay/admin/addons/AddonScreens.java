package dev.inlay.admin.addons;

/** The installed addons, and each one's parts, dependencies and history. */
public final class AddonScreens {
  private AddonScreens() {}

  public static Reply list(Visit visit) {
    Table table =
        new Table(«NO_ADDONS=No addon is installed.|Er is geen addon geïnstalleerd.»)
            .column(«Name», addon -> link(AddonPages.of(Trees.text(addon, "name")), text(addon.path("name"))))
            .column(«Version|Versie», addon -> Node.of(text(addon.path("version")), badge(Widgets.Tone.PLAIN, «Locked|Vergrendeld»).onlyIf(addon.path("locked").asBoolean())))
            .column(«Description|Beschrijving», addon -> text(addon.at("/manifest/description")))
            .column(Text.constant("requires"), addon -> text(String.join(", ", addon.at("/manifest/requires").propertyStream().map(Map.Entry::getKey).toList())));
    return Reply.page(«Addons», table.paged(visit, at("addons"))).withTools(button(AddonPages.LIST.to("install"), «Install an addon|Addon installeren»));
  }

  public static Reply view(Visit visit) {
    JsonNode addon = visit.api().get(AddonPages.address(visit));
    JsonNode manifest = addon.path("manifest");
    Table modules =
        new Table(«None»)
            .column(«Page», module -> code(Trees.text(module, "zone") + ":" + Trees.text(module, "name")))
            .column(Text.constant("screens"), module -> text(String.join(", ", Trees.column(Trees.named(module.path("screens")), "name"))));
    Table blocks = new Table(«None»).column(«Name», block -> code(block.path("name"))).column(«Description», "description");
    return AddonPages.page(
            visit,
            addon,
            facts(«Description», text(manifest.path("description")), «By», text(manifest.path("author")), «Manifest|Manifest», code(addon.path("url"))),
            tag("h2", «Dependencies|Afhankelijkheden»),
            Dependencies.of(addon, visit.api().all(at("addons"))),
            tag("h2", Text.constant("modules")),
            modules.of(Trees.named(manifest.path("modules"))),
            tag("h2", «Blocks»),
            blocks.of(Trees.named(manifest.path("blocks"))))
        .withTools(
            quiet(visit.here().to("remove"), «Uninstall|De-installeren»).onlyIf(!addon.path("locked").asBoolean()),
            button(visit.here().to("install"), «Upgrade|Upgraden»));
  }

  public static Reply history(Visit visit) {
    Table table =
        new Table(«NO_LINES=»)
            .column(«When», entry -> time(entry.path("time")))
            .column(«Change», entry -> Node.of(Text.constant(Trees.text(entry, "action")), badge(Widgets.Tone.BAD, Text.constant("failed")).onlyIf(!entry.path("succeeded").asBoolean())))
            .column(«Version», entry -> text((entry.hasNonNull("from") ? Trees.text(entry, "from") + " → " : "") + Trees.text(entry, "version")))
            .column(«By», entry -> text(entry.at("/by/name")))
            .column(«Failure», "failure");
    return AddonPages.page(visit, visit.api().get(AddonPages.address(visit)), table.paged(visit, AddonPages.address(visit).slash("history")));
  }

  public static Reply remove(Visit visit) {
    String name = visit.param("addon");
    Form choices =
        new Form(visit)
            .insert(DryRun.of(visit.api().delete(AddonPages.address(visit).with("dryRun", true))))
            .add(
                Input.tick("purge", «PURGE_DATA=Delete its data too, for good|Ook de gegevens definitief verwijderen»),
                Input.tick("force", «FORCE_REMOVAL=Go on even if the addon doesn’t answer|Doorgaan, ook als de addon niet antwoordt»));
    return new Confirmation(
            «UNINSTALL_QUESTION=Uninstall {1}?|{1} de-installeren?¦name»,
            «UNINSTALL_EFFECT=Its screens and blocks vanish from every app.|De schermen en blokken verdwijnen uit elke app.»,
            «Uninstall»,
            AddonPages.of(name))
        .ask(
            choices,
            chosen -> {
              visit.api().delete(AddonPages.address(visit).with("purge", chosen.path("purge")).with("force", chosen.path("force")));
              return Reply.done(AddonPages.LIST, «UNINSTALLED=Uninstalled {1}.|{1} is gede-installeerd.¦name»);
            });
  }
}
