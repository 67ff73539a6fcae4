package dev.inlay.admin.addons;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.card;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.muted;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.List;
import java.util.Map;

/** The site's changes to an addon's schema. The SQL is shown first, and run by a second press. */
public final class SchemaOverride {
  private static final String APPLY = "apply";
  private static final String CHECKED = "_checked";

  private final Visit visit;
  private final Address address;
  private final Form form;
  private Node plan = Node.NONE;

  private SchemaOverride(Visit visit) {
    this.visit = visit;
    address = AddonPages.address(visit).slash("schema-override");
    JsonNode stored = visit.api().find(address).document();
    form =
        new Form(visit, Trees.object().set("objects", Trees.copy(stored.path("objects"))))
            .add(
                Input.of("objects", say("OVERRIDE_OBJECTS"), Typed.YAML)
                    .hint(say("OVERRIDE_HINT")));
  }

  public static Reply serve(Visit visit) {
    SchemaOverride screen = new SchemaOverride(visit);
    return screen.form.handle(screen::submit, screen::page);
  }

  private Reply submit(ObjectNode override) {
    // What was typed after the check has not been shown as SQL yet.
    if (visit.pressed().equals(APPLY) && visit.field(CHECKED).equals(override.toString())) {
      send(address.with("confirm", !visit.field("confirm").isEmpty()), override);
      return Reply.done(visit.here(), say("SCHEMA_APPLIED"));
    }
    JsonNode migration = send(address.with("dryRun", true), override);
    plan =
        card(
            say("WHAT_WOULD_CHANGE"),
            migration.path("sql").isEmpty() ? muted(say("NO_SQL")) : DryRun.migration(migration),
            new Form(visit.unposted())
                .add(DryRun.consent().required())
                .fields()
                .onlyIf(DryRun.loses(migration)),
            Form.hidden(CHECKED, override.toString()),
            Form.submit(APPLY, say("APPLY")).with("class", ""));
    return page();
  }

  private JsonNode send(Address to, JsonNode override) {
    return override.has("objects") ? visit.api().put(to, override) : visit.api().delete(to);
  }

  private Reply.Page page() {
    return AddonPages.page(
        visit,
        visit.api().get(AddonPages.address(visit)),
        tag(
            "div.adm-split",
            form.draw(Form.submit("check", say("CHECK")).flag("formnovalidate", true)).add(plan),
            merged(visit.api().glance(AddonPages.address(visit).slash("schema")))));
  }

  private static Node merged(JsonNode schema) {
    List<String> own =
        schema
            .path("origins")
            .propertyStream()
            .filter(part -> part.getValue().asText().equals("override"))
            .map(Map.Entry::getKey)
            .toList();
    return tag(
        "div",
        tag("h2", say("THE_SCHEMA_IN_FORCE")),
        tag("pre", text(Trees.yaml(schema.at("/merged/objects")))),
        muted(Node.of(say("FROM_THE_OVERRIDE"), text(" "), code(String.join(", ", own))))
            .onlyIf(!own.isEmpty()));
  }
}
