package dev.inlay.admin.addons;

/** What the API says that a change would do. */
final class DryRun {
  private DryRun() {}

  static Node of(JsonNode report) {
    Tag summary =
        facts(
            «Addon», text(report.path("name")),
            «Change», Text.constant(Trees.text(report, "outcome")),
            «Version», text(Stream.of("from", "to").filter(report::hasNonNull).map(key -> Trees.text(report, key)).collect(Collectors.joining(" → "))),
            «Keys that change|Gewijzigde sleutels», code(report.path("keys")),
            «Callbacks|Callbacks», code(String.join(", ", Trees.column(Trees.list(report.path("callbacks")), "url"))));
    List<JsonNode> parts =
        Stream.of("modules", "screens", "blocks", "privileges")
            .filter(kind -> report.path(kind).valueStream().anyMatch(names -> !names.isEmpty()))
            .<JsonNode>map(kind -> Trees.copy(report.path(kind)).put("kind", kind))
            .toList();
    Table changes =
        new Table(«NO_PARTS_CHANGE=No screen, block or privilege changes.|Er verandert geen scherm, blok of privilege.»)
            .column(«Kind», part -> Text.constant(Trees.text(part, "kind")))
            .column(«Added|Toegevoegd», "added")
            .column(«Changed|Gewijzigd», part -> text(String.join(", ", Trees.column(Trees.list(part.path("changed")), "name"))))
            .column(«Removed|Verwijderd», "removed");
    return card(
        «What would change|Wat er zou veranderen»,
        summary,
        changes.of(parts),
        Node.of(report.path("access").valueStream().map(DryRun::access)),
        migration(report.path("schema")));
  }

  /** The statements that a schema's change would run, and the data that it would lose. */
  static Node migration(JsonNode plan) {
    Tag losses = tag("ul", plan.path("losses").valueStream().map(loss -> tag("li", text(loss))));
    return Node.of(
        notice(Widgets.Tone.BAD, tag("p", tag("strong", «This loses data|Hierbij gaan gegevens verloren»)), losses).onlyIf(loses(plan)),
        tag("pre", text(String.join("\n", Trees.texts(plan.path("sql"))))).onlyIf(!plan.path("sql").isEmpty()));
  }

  static boolean loses(JsonNode plan) {
    return !plan.path("losses").isEmpty();
  }

  static Input consent() {
    return Input.tick("confirm", «ACCEPT_LOSS=I accept that this data is lost|Ik aanvaard dat deze gegevens verloren gaan»);
  }

  private static Node access(JsonNode change) {
    return notice(
        Widgets.Tone.WARN,
        «ACCESS_CHANGES=Access to {1} changes from “{2}” to “{3}”.|De toegang tot {1} verandert van ‘{2}’ in ‘{3}’.¦change.path("name"), Widgets.access(change.path("from")), Widgets.access(change.path("to"))»);
  }
}
