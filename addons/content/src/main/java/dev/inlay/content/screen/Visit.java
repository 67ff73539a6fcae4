package dev.inlay.content.screen;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.content.behavior.Sluggable;
import dev.inlay.content.http.Body;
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
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Presentation;
import dev.inlay.contracts.language.Phrasebook;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import java.util.HashSet;
import java.util.Set;

/** One call to one of a type's screens. */
record Visit(Call call, Models models, Model model, Viewer viewer, Store store, AppWords words) {
  /** For forms that hold no file. */
  static final Body.Limit SMALL_FORM = new Body.Limit(1 << 20, "the limit for this form");

  Presentation presentation() {
    return model.type().presentation();
  }

  /** A string of the addon's own, in the viewer's language. */
  String say(String key, Object... arguments) {
    return words.latest(call).get(key, arguments);
  }

  /** Gives refusals, which are in English, in the viewer's language. */
  Phrasebook phrases() {
    return words.latest(call).phrases();
  }

  /** One of the schema's labels, descriptions or choices, in the viewer's language. */
  String translate(String text) {
    return presentation().translate(text, viewer.language());
  }

  /** A column's description, which is the schema's own or else a built-in behaviour's. */
  String describe(String text) {
    String own = translate(text);
    return own.equals(text) ? requireNonNullElse(phrases().exactly(text), text) : own;
  }

  String label() {
    return translate(presentation().label());
  }

  String plural() {
    return translate(presentation().plural());
  }

  Reads reads() {
    return store.reads(model);
  }

  Batch begin() {
    return store.begin(models, model, viewer);
  }

  boolean isPost() {
    return call.method().equals("POST");
  }

  String id() {
    return requireNonNullElse(call.query().first("id"), "");
  }

  /** The row that the address names, by its key or a slug. */
  Row row() {
    return reads().get(new Scope(model, viewer), Sluggable.keyOf(reads().sql(), model, id()));
  }

  Row changeable() {
    Row row = row();
    if (!row.changeable()) {
      throw viewer.refusal("change this row");
    }
    return row;
  }

  /** The parameters that a list understands. Others, such as a campaign's, are left out. */
  Query listQuery(Query given) {
    Set<String> known = new HashSet<>(Set.of("sort", "q"));
    model.behaviors().forEach(behavior -> known.addAll(behavior.parameters()));
    for (Column column : model.type().columns().values()) {
      known.add(column.reference() == null ? column.name() : column.relation());
      known.add(column.name());
    }
    return new Query(
        given.pairs().stream()
            .filter(
                pair -> !pair.value().isEmpty() && known.contains(pair.key().split("\\.", 2)[0]))
            .toList());
  }

  Selection select(Query query) {
    return Selection.read(models, new Scope(model, viewer, query));
  }

  /** Commits, and sends the visitor to the list in the CMS zone with a message. */
  Reply done(Batch batch, String message) {
    return Reply.empty(303)
        .with("location", Links.cms(model, "browse"))
        .with(InlayHeaders.FLASH, Percent.encode(message))
        .purging(batch.commit());
  }
}
