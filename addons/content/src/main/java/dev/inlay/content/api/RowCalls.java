package dev.inlay.content.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.behavior.Sluggable;
import dev.inlay.content.file.Uploads;
import dev.inlay.content.http.Body;
import dev.inlay.content.http.Call;
import dev.inlay.content.http.Reply;
import dev.inlay.content.row.Batch;
import dev.inlay.content.row.Method;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Models;
import dev.inlay.content.row.Reads;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Store;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Nodes;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import java.util.List;
import java.util.function.BiFunction;

/** The calls on one row. */
record RowCalls(
    Call call, Models models, Model model, Viewer viewer, Store store, Uploads uploads) {

  static Reply reply(int status, Row row) {
    return Reply.json(status, row.json()).with("etag", row.etag());
  }

  /** The values in a body: JSON, or a multipart form, which can hold files. */
  static JsonNode values(Call call, Model model, Viewer viewer, Uploads uploads) {
    if (!call.body().is("multipart/form-data")) {
      return call.body().json();
    }
    Body.Form form = call.body().form(uploads.limit());
    ObjectNode values = Nodes.object();
    form.fields().forEach(values::put);
    form.files()
        .forEach(
            (name, upload) -> {
              Column column = model.type().columns().get(name);
              if (column == null || !column.isFile()) {
                throw new ProblemException(
                    422,
                    new Fault(name, upload.name(), "a file only for a column of the type file"));
              }
              values.set(name, uploads.accept(model, column, viewer, upload));
            });
    return values;
  }

  Reply row() {
    return switch (call.method()) {
      case "GET" -> read();
      case "PATCH" -> {
        model.requireWrite(viewer);
        yield update(values(call, model, viewer, uploads));
      }
      case "DELETE" ->
          change(
              Query.EMPTY,
              (batch, row) -> {
                batch.delete(row, false);
                return Reply.empty(204);
              });
      default -> Reply.allowing("GET, PATCH, DELETE");
    };
  }

  /** One of the row's methods, or one of its files. */
  Reply part(String name) {
    Column column = model.type().columns().get(name);
    if (column != null && column.isFile()) {
      return file(column);
    }
    Method method = model.methods().get(name);
    if (method == null) {
      throw new ProblemException(
          404,
          new Fault(
              "method",
              name,
              "a file column, or a method of " + model.id() + ": " + model.methods().keySet()));
    }
    String verb = method.writes() ? "POST" : "GET";
    if (!call.method().equals(verb)) {
      return Reply.allowing(verb);
    }
    ObjectNode arguments = Nodes.object();
    call.query().pairs().forEach(pair -> arguments.put(pair.key(), pair.value()));
    arguments.setAll((ObjectNode) call.body().json());
    return change(
        method.finding(),
        (batch, row) -> {
          Method.Result result = method.action().run(batch, model, row, arguments);
          return result instanceof Row changed
              ? reply(200, changed)
              : Reply.json(200, ((Method.Document) result).json());
        });
  }

  private String key() {
    return Sluggable.keyOf(store.reads(model).sql(), model, call.segment(3));
  }

  private Scope scope() {
    return new Scope(model, viewer, call.query());
  }

  private Reply read() {
    Reads reads = store.reads(model);
    Row row = reads.get(scope(), key());
    if (!call.segment(3).equals(Sluggable.nameOf(row))
        && !row.key().equals(model.keyOf(call.segment(3)))) {
      return Reply.empty(301)
          .with(
              "location",
              model.address()
                  + "/"
                  + Percent.encode(Sluggable.nameOf(row))
                  + call.query().suffix());
    }
    boolean unchanged =
        call.query().first("include") == null
            && requireNonNullElse(call.header("if-none-match"), "").contains(row.etag());
    return (unchanged
            ? Reply.empty(304)
            : Reply.json(200, Includes.render(reads, models, scope(), List.of(row)).get(0)))
        .with("etag", row.etag());
  }

  private Reply file(Column column) {
    return switch (call.method()) {
      case "GET" -> uploads.download(call, store.reads(model).get(scope(), key()), column.name());
      case "PUT" -> {
        model.requireWrite(viewer);
        String name = call.query().first("name");
        if (name == null) {
          throw new ProblemException(400, new Fault("name", null, "the file's name, in the query"));
        }
        Body.Upload upload = new Body.Upload(name, call.body().file(uploads.limit()));
        yield update(
            Nodes.object().set(column.name(), uploads.accept(model, column, viewer, upload)));
      }
      case "DELETE" -> update(Nodes.object().putNull(column.name()));
      default -> Reply.allowing("GET, PUT, DELETE");
    };
  }

  private Reply update(JsonNode given) {
    return change(Query.EMPTY, (batch, row) -> reply(200, batch.update(row, given)));
  }

  private Reply change(Query finding, BiFunction<Batch, Row, Reply> work) {
    String key = key();
    try (Batch batch = store.begin(models, model, viewer)) {
      Row row = batch.take(model, key, finding, call.header("if-match"));
      return work.apply(batch, row).purging(batch.commit());
    }
  }
}
