package dev.inlay.content.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.csv.Export;
import dev.inlay.content.csv.Import;
import dev.inlay.content.file.Uploads;
import dev.inlay.content.http.Call;
import dev.inlay.content.http.Reply;
import dev.inlay.content.row.Batch;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Models;
import dev.inlay.content.row.Reads;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Selection;
import dev.inlay.content.row.Store;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.setup.Settings;
import dev.inlay.contracts.json.Json;
import java.nio.file.Path;

/** The calls on all of a type's rows. */
record ListCalls(Call call, Models models, Model model, Viewer viewer, Store store) {

  Reply serve(boolean csv, Uploads uploads, Settings settings) {
    return switch (call.method()) {
      case "GET" ->
          csv || requireNonNullElse(call.header("accept"), "").startsWith("text/csv")
              ? Export.of(store.reads(model), selection())
              : list();
      case "POST" -> csv || call.body().is("text/csv") ? importRows(settings) : create(uploads);
      default -> Reply.allowing("GET, POST");
    };
  }

  private Selection selection() {
    return Selection.read(models, new Scope(model, viewer, call.query()));
  }

  private Reply list() {
    Selection selection = selection();
    Reads reads = store.reads(model);
    Reads.Page page =
        reads.page(selection, call.query().first("cursor"), call.number("limit", 100, 1_000));
    ObjectNode list = Nodes.object();
    list.putArray("items").addAll(Includes.render(reads, models, selection.scope(), page.rows()));
    list.put("next", page.next());
    if ("true".equals(call.query().first("count"))) {
      list.put("total", reads.count(selection));
    }
    return Reply.json(200, list);
  }

  private Reply create(Uploads uploads) {
    model.requireWrite(viewer);
    JsonNode given = RowCalls.values(call, model, viewer, uploads);
    try (Batch batch = store.begin(models, model, viewer)) {
      Row row = batch.create(model, given);
      // Someone who may only send rows in, as to a contact form, learns nothing that was added.
      Reply reply =
          viewer.passes(model.type().read())
              ? RowCalls.reply(201, row)
              : Reply.json(201, row.json().retain("id"));
      return reply.with("location", row.address()).purging(batch.commit());
    }
  }

  private Reply importRows(Settings settings) {
    model.requireWrite(viewer);
    Path file = call.body().file(Import.limit(settings));
    try (Batch batch = store.begin(models, model, viewer)) {
      return Reply.json(200, Json.tree(Import.run(batch, model, file))).purging(batch.commit());
    }
  }
}
