package dev.inlay.content.api;

/** The calls on all of a type's rows. */
record ListCalls(Call call, Models models, Model model, Viewer viewer, Store store) {

  Reply serve(boolean csv, Uploads uploads, Settings settings) {
    return switch (call.method()) {
      case "GET" -> csv || requireNonNullElse(call.header("accept"), "").startsWith("text/csv") ? Export.of(store.reads(model), selection()) : list();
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
    Reads.Page page = reads.page(selection, call.query().first("cursor"), call.number("limit", 100, 1_000));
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
      Reply reply = viewer.passes(model.type().read()) ? RowCalls.reply(201, row) : Reply.json(201, row.json().retain("id"));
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
