package dev.inlay.admin.pages;

import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.button;
import static dev.inlay.admin.layout.Widgets.card;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.time;

import dev.inlay.admin.api.Trees;
import dev.inlay.admin.dashboard.Checklist;
import dev.inlay.admin.editor.PageRef;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;

/** The CMS zone's front page: one's own drafts, and what everyone has changed. */
public final class Overview {
  private Overview() {}

  public static Reply show(Visit visit) {
    Table drafts =
        new Table(say("NO_DRAFTS"))
            .column(
                say("TITLE"),
                draft -> link(PageRef.of(draft).screen("edit"), text(draft.path("title"))))
            .column(
                say("PAGE"),
                draft ->
                    Node.of(
                        code(PageRef.of(draft).pageLink()),
                        text(" " + Trees.text(draft, "language"))))
            .column(say("WHEN"), draft -> time(draft.path("time")));
    return Reply.page(
            say("CONTENT"),
            card(say("YOUR_DRAFTS"), drafts.of(visit.api().all(visit.inApp("drafts")))),
            Checklist.ofAddons(visit),
            card(
                say("RECENT_CHANGES"),
                History.changes(say("NO_CHANGES"))
                    .of(
                        Trees.list(
                            visit
                                .api()
                                .get(visit.inApp("revisions").with("limit", 10))
                                .path("items")))))
        .withTools(button(Link.cms("pages").to("edit"), say("NEW_PAGE")));
  }
}
