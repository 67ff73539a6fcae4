package dev.inlay.content.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Filter;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Selection;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.setup.Resources;
import dev.inlay.contracts.json.Documents;
import java.util.List;

/** Describes the types that a caller may use, by filling in one outline for each. */
final class OpenApi {
  private static final JsonNode COMMON = Documents.parse(Resources.text("/openapi/common.yaml"));
  private static final String OF_TYPE =
      Documents.parse(Resources.text("/openapi/type.yaml")).toString();

  private OpenApi() {}

  static JsonNode of(List<Model> models, Viewer viewer) {
    ObjectNode document = COMMON.deepCopy();
    for (Model model : models) {
      // Checked names hold nothing that JSON would escape.
      JsonNode outline = Nodes.parse(OF_TYPE.replace("TYPE", model.id()));
      List<Column> columns =
          model.type().columns().values().stream()
              .filter(
                  column -> !column.is(Column.Flag.PRIVATE) || viewer.passes(model.type().write()))
              .toList();
      addPaths(document.withObjectProperty("paths"), outline, model, columns);
      addSchemas(document.withObject("/components/schemas"), model, columns);
    }
    return document;
  }

  private static void addPaths(
      ObjectNode paths, JsonNode outline, Model model, List<Column> columns) {
    ArrayNode parameters = outline.withArray("/list/get/parameters");
    for (Column column : columns) {
      if (!Selection.isReserved(column.name())) {
        parameters
            .addObject()
            .put("name", column.name())
            .put("in", "query")
            .put(
                "description",
                "Equal to this. The name may end in ." + String.join(", .", Filter.OPERATORS))
            .putObject("schema")
            .put("type", "string");
      }
      if (column.isFile()) {
        paths.set(model.address() + "/{id}/" + column.name(), outline.get("file"));
      }
    }
    model.behaviors().stream()
        .flatMap(behavior -> behavior.parameters().stream())
        .forEach(
            name ->
                parameters
                    .addObject()
                    .put("name", name)
                    .put("in", "query")
                    .putObject("schema")
                    .put("type", "string"));
    paths.set(model.address(), outline.get("list"));
    paths.set(model.address() + ".csv", outline.get("csv"));
    paths.set(model.address() + "/{id}", outline.get("row"));
    model
        .methods()
        .forEach(
            (name, method) -> {
              ObjectNode operation = outline.get("method").deepCopy();
              operation.put("summary", method.summary());
              paths
                  .putObject(model.address() + "/{id}/" + name)
                  .set(
                      method.writes() ? "post" : "get",
                      method.writes() ? operation : operation.without("requestBody"));
            });
  }

  private static void addSchemas(ObjectNode schemas, Model model, List<Column> columns) {
    ObjectNode properties =
        schemas.putObject(model.id()).put("type", "object").putObject("properties");
    properties.set("id", property(model.type().keyColumn()));
    ObjectNode fresh = schemas.putObject(model.id() + ".new");
    fresh.putArray("allOf").addObject().put("$ref", "#/components/schemas/" + model.id());
    ArrayNode required = fresh.putArray("required");
    for (Column column : columns) {
      properties.set(column.name(), property(column));
      if (column.is(Column.Flag.REQUIRED)
          && column.fallback() == null
          && !column.is(Column.Flag.READ_ONLY)) {
        required.add(column.name());
      }
    }
  }

  private static ObjectNode property(Column column) {
    ObjectNode property =
        Nodes.object().put("title", column.label()).put("x-inlay-type", column.kind().label());
    ArrayNode types = property.putArray("type");
    switch (column.storage()) {
      case TEXT -> types.add("string");
      case WHOLE -> {
        types.add("integer");
        property.put("minimum", column.kind().min()).put("maximum", column.kind().max());
      }
      case FRACTION -> types.add("number");
      case FLAG -> types.add("boolean");
      case TIME, DAY -> {
        types.add("string");
        property.put("format", column.kind() == Kind.DATE ? "date" : "date-time");
      }
      case TRANSLATED -> {
        types.add("object").add("string");
        property.putObject("additionalProperties").putArray("type").add("string").add("null");
      }
      case FILE -> {
        types.add("object");
        property.set("properties", COMMON.at("/components/schemas/File/properties"));
      }
    }
    if (!column.is(Column.Flag.REQUIRED)) {
      types.add("null");
    }
    if (column.kind().isWords() && column.size() > 0) {
      property.put("maxLength", column.size());
    }
    if (!column.isFile() && !column.choices().isEmpty()) {
      ArrayNode allowed = property.putArray("enum");
      column.choices().forEach(allowed::add);
      if (!column.is(Column.Flag.REQUIRED)) {
        allowed.addNull();
      }
    }
    property
        .put("readOnly", column.is(Column.Flag.READ_ONLY))
        .put("description", column.description())
        .set("default", column.fallback());
    return property.removeIf(JsonNode::isNull);
  }
}
