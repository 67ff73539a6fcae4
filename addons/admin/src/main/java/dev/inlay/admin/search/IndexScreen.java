package dev.inlay.admin.search;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.phrase;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.notice;
import static dev.inlay.admin.layout.Widgets.post;
import static dev.inlay.admin.layout.Widgets.time;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;

/** The search index, as its operator sees it. */
public final class IndexScreen {
  private IndexScreen() {}

  public static Reply show(Visit visit) {
    if (visit.pressed().equals("rebuild")) {
      visit.api().post(at("search", "reindex"), Trees.object());
      return Reply.done(visit.here(), say("REBUILDING"));
    }
    JsonNode status = visit.api().get(at("search", "status"));
    Table refused =
        new Table(say("NO_REFUSED"))
            .column(say("WHEN"), row -> time(row.path("time")))
            .column(say("SOURCE"), row -> code(row.path("source")))
            .column(say("DOCUMENT"), row -> code(row.path("document")))
            .column(say("FAILURE"), row -> phrase(row.path("reason")));
    return Reply.page(
            say("SEARCH_INDEX"),
            notice(
                    Widgets.Tone.WARN,
                    say(
                        "REBUILD_PROGRESS",
                        status.at("/rebuilding/read"),
                        status.at("/rebuilding/of")))
                .onlyIf(status.hasNonNull("rebuilding")),
            tag(
                "dl.adm-tiles",
                Widgets.tile(say("DOCUMENTS"), Text.number(status.path("documents").asDouble())),
                Widgets.tile(say("WAITING"), Text.number(status.path("behind").asDouble())),
                Widgets.tile(say("ENGINE"), text(status.path("engine")))),
            tag("h2", say("SET_ASIDE")),
            refused.paged(visit, at("search", "refused")))
        .withTools(post(visit.here(), "rebuild", say("REBUILD")));
  }
}
