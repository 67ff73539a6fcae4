package dev.inlay.content.screen;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.behavior.Sluggable;
import dev.inlay.content.http.Reply;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Models;
import dev.inlay.content.row.Reads;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Selection;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.Column;
import dev.inlay.contracts.text.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What readers see. */
record SiteScreens(Visit visit) {
  private static final int PAGE = 20;

  Reply browse() {
    Query query = visit.listQuery(visit.call().query());
    String cursor = visit.call().query().first("cursor");
    View view = new View(visit, "browse");
    String next = list(view, view.data(), visit.select(query), cursor, PAGE);
    String here = Links.site(visit.model(), "browse");
    return view.put("next", next == null ? null : Links.with(here, query.with("cursor", next)))
        .put("first", cursor == null ? null : Links.with(here, query))
        .screen(200, visit.plural());
  }

  Reply block() {
    Query params = visit.call().query();
    Query query = Query.parse(params.first("filter")).with("sort", params.first("sort"));
    String title = params.first("title");
    View view =
        new View(visit, "list").put("heading", title == null ? null : visit.translate(title));
    list(view, view.data(), visit.select(query), null, visit.call().number("limit", 5, 100));
    return view.block(200);
  }

  /** Adds one page of rows, and returns the cursor of the next. */
  private @Nullable String list(
      View view, ObjectNode into, Selection selection, @Nullable String cursor, int limit) {
    Reads.Page page = visit.reads().page(selection, cursor, limit);
    into.putArray("rows")
        .addAll(new Display(visit, view.tag(selection.tags())).of(page.rows(), false));
    return page.next();
  }

  /** A row's key, and each slug that it had, lead to its present slug. */
  Reply view() {
    Row row = visit.row();
    return visit.id().equals(Sluggable.nameOf(row))
        ? show(row)
        : Reply.empty(visit.id().equals(row.key()) ? 302 : 301)
            .with("location", Links.view(row))
            .with("cache-control", "no-store");
  }

  /** A saved row, even a draft, as the site would show it. */
  Reply preview() {
    return show(visit.changeable());
  }

  private Reply show(Row row) {
    View view = new View(visit, "view");
    view.data().set("row", new Display(visit, view).of(List.of(row), true).get(0));
    ArrayNode related = view.data().putArray("related");
    for (Models.Referrer referrer : visit.models().referrersOf(visit.model())) {
      Model child = referrer.model();
      if (visit.viewer().passes(child.type().read())
          && !referrer.column().is(Column.Flag.PRIVATE)) {
        Query query = Query.EMPTY.with(referrer.column().name(), row.key());
        ObjectNode section =
            related
                .addObject()
                .put("plural", child.type().presentation().plural(visit.viewer().language()));
        String next =
            list(
                view,
                section,
                Selection.read(
                    visit.models(), new Scope(child, visit.viewer().as(Viewer.Role.READER), query)),
                null,
                PAGE);
        section.put(
            "next",
            next == null
                ? null
                : Links.with(Links.site(child, "browse"), query.with("cursor", next)));
      }
    }
    return view.screen(200, row.title(visit.viewer().language()));
  }
}
