package dev.inlay.content.screen;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.file.Uploads;
import dev.inlay.content.http.Body;
import dev.inlay.content.http.Reply;
import dev.inlay.content.row.Batch;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Row;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.PlainText;
import dev.inlay.content.schema.Translations;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The form that adds or edits a row. Whatever happens, it comes back with what was typed. */
final class Editor {
  private static final String VERSION = "_etag";

  private final Visit visit;
  private final Uploads uploads;
  private final View view;
  private final List<Fault> faults = new ArrayList<>();
  private @Nullable Row row;
  private @Nullable Row previewed;
  private Draft draft;

  /** With no row, it adds one. */
  Editor(Visit visit, Uploads uploads, @Nullable Row row) {
    this.visit = visit;
    this.uploads = uploads;
    this.view = new View(visit, "form");
    this.row = row;
    this.draft = Draft.of(visit.model().type(), row);
    draft.texts().put(VERSION, row == null ? "" : row.etag());
  }

  Reply serve() {
    if (!visit.isPost()) {
      return form(200);
    }
    Body.Form posted = visit.call().body().form(uploads.limit());
    draft = draft.with(posted.fields());
    draft.columns().stream()
        .filter(Column::isFile)
        .forEach(column -> keep(column, posted.files().get(column.name())));
    if (draft.text("_do").equals("language")) {
      return form(200);
    }
    int status = 200;
    try (Batch batch = visit.begin()) {
      Reply saved = submit(batch);
      if (saved != null) {
        return saved;
      }
    } catch (ProblemException refused) {
      status = refused.problem().status() == 409 ? 409 : 422;
      note(refused.problem());
    }
    return form(status);
  }

  private void keep(Column column, Body.@Nullable Upload upload) {
    try {
      if (upload != null) {
        uploads
            .accept(visit.model(), column, visit.viewer(), upload)
            .forEachEntry(
                (key, value) -> draft.texts().put(column.name() + "." + key, value.asText()));
      }
    } catch (ProblemException refused) {
      note(refused.problem());
    }
  }

  /** Null for a preview. */
  private @Nullable Reply submit(Batch batch) {
    Model model = visit.model();
    Row before = row == null ? null : batch.take(model, row.key(), Query.EMPTY, null);
    row = before;
    ObjectNode changes = draft.changesFrom(Draft.of(model.type(), before));
    if (before != null && !before.etag().equals(draft.text(VERSION))) {
      throw conflict(before, changes);
    }
    ObjectNode values = batch.check(model, before, changes);
    if (!faults.isEmpty()) {
      throw new ProblemException(Problem.of(422, List.copyOf(faults)));
    }
    if (draft.text("_do").equals("preview")) {
      previewed = new Row(model, values, true);
      return null;
    }
    Row saved =
        before == null ? batch.insert(model, List.of(values)).get(0) : batch.save(before, values);
    return visit.done(
        batch, visit.say("DONE_SAVE", PlainText.cut(saved.title(visit.viewer().language()), 80)));
  }

  /** Shows what the other editor saved. Having seen it, this one may save over it. */
  private ProblemException conflict(Row theirs, ObjectNode changes) {
    draft.texts().put(VERSION, theirs.etag());
    for (String name : Nodes.names(changes)) {
      view.data()
          .withArrayProperty("theirs")
          .addObject()
          .put("label", visit.translate(visit.model().type().column(name).label()))
          .put("text", theirs.words(name, visit.viewer().language()));
    }
    return new ProblemException(409, visit.say("CONFLICT"));
  }

  private void note(Problem problem) {
    faults.addAll(problem.errors());
    view.put(
        "message",
        problem.errors().isEmpty() ? visit.phrases().say(problem) : visit.say("NOT_SAVED"));
  }

  private Reply form(int status) {
    if (previewed != null) {
      view.data()
          .set(
              "preview",
              new Display(visit, new View(visit, "view")).of(List.of(previewed), true).get(0));
    }
    ArrayNode controls = view.data().putArray("controls");
    for (Column column : draft.columns()) {
      List<ObjectNode> own = controls(column);
      faults.stream()
          .filter(fault -> fault.field().equals(column.name()))
          .findFirst()
          .ifPresent(fault -> own.get(0).put("error", explain(fault)));
      controls.addAll(own);
    }
    faults.stream()
        .filter(
            fault ->
                draft.columns().stream().noneMatch(column -> column.name().equals(fault.field())))
        .forEach(fault -> view.data().withArrayProperty("errors").add(visit.phrases().say(fault)));
    view.data()
        .put(
            "translated",
            draft.columns().stream()
                .anyMatch(column -> column.storage() == Kind.Storage.TRANSLATED));
    String label = visit.label().toLowerCase(Locale.ROOT);
    return view.put(
            "action", row == null ? Links.cms(visit.model(), "add") : Links.cms(row, "edit"))
        .put("etag", draft.text(VERSION))
        .screen(status, visit.say(row == null ? "TITLE_ADD" : "TITLE_EDIT", label));
  }

  private String explain(Fault fault) {
    return fault.expected().equals("a value")
        ? visit.say("EXPECTED_VALUE")
        : visit.say("EXPECTED", visit.phrases().say(fault.expected()));
  }

  private List<ObjectNode> controls(Column column) {
    String name = column.name();
    if (column.storage() == Kind.Storage.TRANSLATED) {
      return draft.languages(visit.viewer().language()).stream()
          .map(
              language ->
                  Controls.of(
                          visit, column, name + "." + language, draft.text(name + "." + language))
                      .put("label", visit.translate(column.label()) + " (" + language + ")"))
          .toList();
    }
    ObjectNode control = Controls.of(visit, column, name, draft.text(name));
    if (column.isFile()) {
      String stored = row == null ? "" : row.words(name, Translations.FIRST);
      String held = draft.text(name + ".upload").isEmpty() ? stored : draft.text(name + ".name");
      control
          .put("held", held)
          .put("upload", draft.text(name + ".upload"))
          .put("removable", !stored.isEmpty() && !column.is(Column.Flag.REQUIRED))
          .put("checked", draft.texts().containsKey(name + ".remove"))
          .put("required", column.is(Column.Flag.REQUIRED) && held.isEmpty());
    }
    return List.of(control);
  }
}
