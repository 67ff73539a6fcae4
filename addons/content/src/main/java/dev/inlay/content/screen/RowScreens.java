package dev.inlay.content.screen;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.behavior.Paranoid;
import dev.inlay.content.behavior.Versionable;
import dev.inlay.content.http.Reply;
import dev.inlay.content.row.Batch;
import dev.inlay.content.row.Method;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Row;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.PlainText;
import dev.inlay.contracts.json.Json;
import java.util.List;

/** The CMS zone's screens that act on one row, other than its form. */
record RowScreens(Visit visit) {

  /** A row that is marked as deleted already is deleted for good. */
  Reply delete() {
    Model model = visit.model();
    String version =
        visit.isPost() ? visit.call().body().form(Visit.SMALL_FORM).fields().get("_etag") : null;
    try (Batch batch = visit.begin()) {
      Row row = batch.take(model, visit.id(), Paranoid.INCLUDING, null);
      boolean forGood =
          model.behavior(Paranoid.class).map(behavior -> behavior.marks(row)).orElse(true);
      String title = PlainText.cut(row.title(visit.viewer().language()), 80);
      boolean changed = version != null && !version.equals(row.etag());
      if (visit.isPost() && !changed) {
        batch.delete(row, forGood);
        return visit.done(batch, visit.say("DONE_DELETE", title));
      }
      View view =
          new View(visit, "delete").put("action", Links.cms(row, "delete")).put("etag", row.etag());
      view.data().put("forGood", forGood).put("changed", changed);
      visit.models().referrersOf(model).stream()
          .filter(referrer -> forGood && referrer.onDelete() == Column.OnDelete.CASCADE)
          .forEach(
              referrer ->
                  view.data()
                      .withArrayProperty("cascades")
                      .add(
                          referrer
                              .model()
                              .type()
                              .presentation()
                              .plural(visit.viewer().language())));
      return view.screen(changed ? 409 : 200, visit.say("TITLE_DELETE", title));
    }
  }

  /** Each version, with what it changed. */
  Reply history() {
    Row row = visit.changeable();
    String language = visit.viewer().language();
    List<Versionable.Version> versions =
        Versionable.versions(
            visit.reads().sql(), row, visit.call().number("from", 999_999_999, 999_999_999));
    View view = new View(visit, "history").put("action", Links.cms(row, "run") + ":revert");
    ArrayNode shown = view.data().putArray("versions");
    for (int i = 0; i < versions.size(); i++) {
      Versionable.Version version = versions.get(i);
      Row older = i + 1 < versions.size() ? versions.get(i + 1).row() : null;
      ArrayNode changes =
          shown
              .addObject()
              .put("number", version.number())
              .put("saved", Display.moment(version.saved(), language))
              .put("author", version.author())
              .put("current", i == 0 && visit.call().query().first("from") == null)
              .putArray("changes");
      Controls.editable(visit.model().type(), false).stream()
          .filter(
              column ->
                  !Nodes.same(
                      version.row().get(column.name()),
                      older == null ? NullNode.getInstance() : older.get(column.name())))
          .forEach(
              column ->
                  changes
                      .addObject()
                      .put("label", visit.translate(column.label()))
                      .put(
                          "text",
                          PlainText.cut(version.row().words(column.name(), language), 160)));
    }
    int last = versions.isEmpty() ? 0 : versions.get(versions.size() - 1).number();
    return view.put(
            "next",
            versions.size() == Versionable.PAGE && last > 1
                ? Links.cms(row, "history") + ":from=" + last
                : null)
        .screen(200, visit.say("TITLE_HISTORY", PlainText.cut(row.title(language), 80)));
  }

  /** Runs the method that follows the id, with the form's fields as its arguments. */
  Reply run() {
    Method method = visit.model().methods().get(String.valueOf(visit.call().query().first("arg")));
    if (method == null || !method.writes() || !visit.isPost()) {
      return Reply.empty(404);
    }
    ObjectNode arguments = Json.tree(visit.call().body().form(Visit.SMALL_FORM).fields());
    try (Batch batch = visit.begin()) {
      Row row = batch.take(visit.model(), visit.id(), method.finding(), null);
      Row after =
          method
                      .action()
                      .run(
                          batch, visit.model(), row, arguments.without(List.of("_csrf", "_replay")))
                  instanceof Row changed
              ? changed
              : row;
      return visit.done(
          batch, visit.say("DONE_SAVE", PlainText.cut(after.title(visit.viewer().language()), 80)));
    }
  }
}
