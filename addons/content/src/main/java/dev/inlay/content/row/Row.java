package dev.inlay.content.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Presentation;
import dev.inlay.content.schema.Translations;
import dev.inlay.content.setup.Hashes;
import dev.inlay.contracts.text.Percent;
import java.time.OffsetDateTime;

/**
 * A row as it is stored.
 *
 * @param changeable whether the viewer who read it may change it
 */
public record Row(Model model, ObjectNode values, boolean changeable) implements Method.Result {

  /** From PostgreSQL's JSON of it. */
  static Row of(Model model, JsonNode stored, boolean changeable) {
    ObjectNode values = Nodes.object();
    for (Column column : model.type().columns().values()) {
      JsonNode value = stored.path(column.name());
      if (column.storage() == Kind.Storage.TIME && value.isTextual()) {
        values.put(column.name(), OffsetDateTime.parse(value.asText()).toInstant().toString());
      } else {
        values.set(column.name(), value.isMissingNode() ? null : value);
      }
    }
    return new Row(model, values, changeable);
  }

  public String key() {
    return values.path(model.type().key()).asText();
  }

  public JsonNode get(String column) {
    return values.path(column);
  }

  /** Changes whenever any value does. */
  public String etag() {
    return '"' + Hashes.of(values.toString()).substring(0, 24) + '"';
  }

  public String title(String language) {
    Presentation presentation = model.type().presentation();
    String title = words(presentation.title(), language);
    return title.isBlank()
            || (presentation.title().equals(model.type().key())
                && get(presentation.title()).isNumber())
        ? presentation.label() + " " + key()
        : title;
  }

  public String words(String column, String language) {
    return Translations.words(model.type().column(column), get(column), language);
  }

  public String address() {
    return model.address() + "/" + Percent.encode(key());
  }

  public boolean shows(Column column) {
    return changeable || !column.is(Column.Flag.PRIVATE);
  }

  /**
   * As the API shows it: with an {@code id}, without what is private, and with files' addresses.
   */
  public ObjectNode json() {
    ObjectNode json = Nodes.object().set("id", get(model.type().key()));
    for (Column column : model.type().columns().values()) {
      if (!shows(column)) {
        continue;
      }
      if (column.isFile() && get(column.name()) instanceof ObjectNode file) {
        json.set(
            column.name(),
            file.deepCopy().put("url", address() + "/" + column.name()).without("key"));
      } else {
        json.set(column.name(), get(column.name()));
      }
    }
    return json;
  }
}
