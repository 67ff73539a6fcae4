package dev.inlay.admin.addons;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.phrase;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.card;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.facts;
import static dev.inlay.admin.layout.Widgets.notice;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.layout.Widgets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the API says that a change would do. */
final class DryRun {
  private DryRun() {}

  static Node of(JsonNode report) {
    Tag summary =
        facts(
            say("ADDON"), text(report.path("name")),
            say("CHANGE"), Text.constant(Trees.text(report, "outcome")),
            say("VERSION"),
                text(
                    Stream.of("from", "to")
                        .filter(report::hasNonNull)
                        .map(key -> Trees.text(report, key))
                        .collect(Collectors.joining(" → "))),
            say("KEYS_THAT_CHANGE"), code(report.path("keys")),
            say("CALLBACKS"),
                code(String.join(", ", Trees.column(Trees.list(report.path("callbacks")), "url"))));
    List<JsonNode> parts =
        Stream.of("modules", "screens", "blocks", "privileges")
            .filter(kind -> report.path(kind).valueStream().anyMatch(names -> !names.isEmpty()))
            .<JsonNode>map(kind -> Trees.copy(report.path(kind)).put("kind", kind))
            .toList();
    Table changes =
        new Table(say("NO_PARTS_CHANGE"))
            .column(say("KIND"), part -> Text.constant(Trees.text(part, "kind")))
            .column(say("ADDED"), "added")
            .column(
                say("CHANGED"),
                part ->
                    text(String.join(", ", Trees.column(Trees.list(part.path("changed")), "name"))))
            .column(say("REMOVED"), "removed");
    return card(
        say("WHAT_WOULD_CHANGE"),
        summary,
        changes.of(parts),
        Node.of(report.path("access").valueStream().map(DryRun::access)),
        migration(report.path("schema")));
  }

  /** The statements that a schema's change would run, and the data that it would lose. */
  static Node migration(JsonNode plan) {
    Tag losses = tag("ul", plan.path("losses").valueStream().map(loss -> tag("li", phrase(loss))));
    return Node.of(
        notice(Widgets.Tone.BAD, tag("p", tag("strong", say("THIS_LOSES_DATA"))), losses)
            .onlyIf(loses(plan)),
        tag("pre", text(String.join("\n", Trees.texts(plan.path("sql")))))
            .onlyIf(!plan.path("sql").isEmpty()));
  }

  static boolean loses(JsonNode plan) {
    return !plan.path("losses").isEmpty();
  }

  static Input consent() {
    return Input.tick("confirm", say("ACCEPT_LOSS"));
  }

  private static Node access(JsonNode change) {
    return notice(
        Widgets.Tone.WARN,
        say(
            "ACCESS_CHANGES",
            change.path("name"),
            Widgets.access(change.path("from")),
            Widgets.access(change.path("to"))));
  }
}
