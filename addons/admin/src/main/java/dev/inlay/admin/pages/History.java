package dev.inlay.admin.pages;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.actions;
import static dev.inlay.admin.layout.Widgets.button;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.empty;
import static dev.inlay.admin.layout.Widgets.facts;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.quiet;
import static dev.inlay.admin.layout.Widgets.time;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.editor.PageChrome;
import dev.inlay.admin.editor.PageRef;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Difference;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;

/** Revisions: their list, what each changed, and reverting to one. */
public final class History {
  private History() {}

  public static Reply ofPage(Visit visit) {
    PageRef ref = PageRef.of(visit);
    Table table =
        new Table(say("NO_CHANGES"))
            .column(say("WHEN"), revision -> link(linkTo(revision), time(revision.path("time"))))
            .column(say("TITLE"), "title")
            .column(say("CHANGE"), revision -> Text.constant(Trees.text(revision, "action")))
            .column(say("BY"), revision -> text(revision.path("author").path("name")))
            .tools(
                revision ->
                    actions(
                        quiet(linkTo(revision), say("DIFFERENCE")),
                        quiet(linkTo(revision).to("revert"), say("REVERT_TO_THIS"))));
    Address revisions = visit.inApp("revisions").with("zone", ref.zone()).with("page", ref.name());
    return PageChrome.around(
        visit, ref, visit.api().find(ref.page(visit)).document(), table.paged(visit, revisions));
  }

  public static Reply deleted(Visit visit) {
    Table table =
        changes(say("NO_DELETED"))
            .tools(revision -> quiet(linkTo(revision).to("revert"), say("RESTORE")));
    return Reply.page(
            say("DELETED_PAGES"),
            table.paged(visit, visit.inApp("revisions").with("deleted", true)))
        .under(link(Link.cms("pages"), say("PAGES")));
  }

  public static Reply revision(Visit visit) {
    Address address = visit.inApp("revisions", visit.param("number"));
    JsonNode revision = visit.api().get(address);
    PageRef ref = PageRef.of(revision);
    return Reply.page(
            say("REVISION_OF", revision.path("title")),
            facts(
                say("WHEN"),
                time(revision.path("time")),
                say("BY"),
                text(revision.path("author").path("name")),
                say("CHANGE"),
                Text.constant(Trees.text(revision, "action"))),
            difference(visit.api().get(address.slash("difference"))),
            tag(
                "details",
                tag("summary", say("ITS_WHOLE_TEXT")),
                tag("pre", text(revision.path("source").path("body")))))
        .under(link(ref.screen("history"), say("HISTORY")))
        .withTools(button(visit.here().to("revert"), say("REVERT_TO_THIS")));
  }

  public static Reply revert(Visit visit) {
    Address address = visit.inApp("revisions", visit.param("number"));
    JsonNode revision = visit.api().get(address);
    PageRef ref = PageRef.of(revision);
    String current = visit.api().find(ref.page(visit)).etag();
    Form form = new Form(visit).openedAt(current);
    if (!current.isEmpty()) {
      Address latest =
          visit
              .inApp("revisions")
              .with("zone", ref.zone())
              .with("page", ref.name())
              .with("limit", 1);
      String from = Trees.text(visit.api().get(latest).at("/items/0/number"));
      form.insert(difference(visit.api().get(address.slash("difference").with("from", from))));
    }
    return new Confirmation(
            say("REVERT_QUESTION", ref.pageLink()),
            say("REVERT_EFFECT"),
            say("REVERT"),
            ref.screen("history"))
        .ask(
            form,
            none -> {
              form.asOpened().post(address.slash("revert"), Trees.object());
              return Reply.done(ref.screen("history"), say("REVERTED"));
            });
  }

  static Table changes(Text whenEmpty) {
    return new Table(whenEmpty)
        .column(
            say("PAGE"),
            revision ->
                link(
                    Trees.text(revision, "action").equals("deleted")
                        ? linkTo(revision)
                        : PageRef.of(revision).screen("edit"),
                    text(revision.path("title"))))
        .column(
            say("CHANGE"),
            revision -> link(linkTo(revision), Text.constant(Trees.text(revision, "action"))))
        .column(say("BY"), revision -> text(revision.path("author").path("name")))
        .column(say("WHEN"), revision -> time(revision.path("time")));
  }

  private static Link linkTo(JsonNode revision) {
    return Link.cms("pages").to("revision").with("number", revision.path("number"));
  }

  private static Node difference(JsonNode difference) {
    if (difference.path("fields").isEmpty() && difference.path("texts").isEmpty()) {
      return empty(say("NO_DIFFERENCE"));
    }
    Table fields =
        new Table(Text.BLANK)
            .column(say("FIELD"), field -> code(field.path("field")))
            .column(say("FROM"), "from")
            .column(say("TO"), "to");
    return Node.of(
        fields
            .of(Trees.list(difference.path("fields")))
            .onlyIf(!difference.path("fields").isEmpty()),
        Node.of(
            difference
                .path("texts")
                .valueStream()
                .map(
                    part ->
                        Node.of(
                            tag("h2", nameOf(Trees.text(part, "field"))),
                            Difference.of(part.path("lines"))))));
  }

  /** The field is {@code body} or {@code translations.LANGUAGE.body}. */
  private static Text nameOf(String field) {
    String[] path = field.split("\\.", -1);
    return path.length == 3 ? say("TEXT_IN", Text.language(path[1])) : say("TEXT");
  }
}
