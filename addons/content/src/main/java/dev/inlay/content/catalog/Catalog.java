package dev.inlay.content.catalog;

import static java.util.Objects.requireNonNull;

import dev.inlay.content.behavior.Behaviors;
import dev.inlay.content.behavior.Supplied;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Models;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Declaration;
import dev.inlay.content.schema.Schema;
import dev.inlay.content.schema.SchemaReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All addons' types at one revision.
 *
 * @param types those of removed addons too, whose tables are kept; by id
 * @param models those of installed addons
 */
public record Catalog(
    String revision,
    Map<String, Entry> entries,
    Map<String, Schema> schemas,
    Map<String, ContentType> types,
    Models models) {

  /** One addon's declaration; it is not {@code installed} once only its tables are left. */
  public record Entry(Declaration declaration, boolean installed) {}

  /** Throws a 422 if a declaration has faults. */
  public static Catalog of(String revision, Map<String, Entry> entries, Supplied.Caller caller) {
    Map<String, Schema> schemas = new TreeMap<>();
    Map<String, ContentType> unlinked = new LinkedHashMap<>();
    entries.forEach(
        (addon, entry) ->
            schemas.put(
                addon,
                SchemaReader.read(
                    entry.declaration(), new Behaviors(entry.declaration().supplied(), caller))));
    schemas
        .values()
        .forEach(schema -> schema.types().forEach(type -> unlinked.put(type.id(), type)));
    Map<String, ContentType> types = new LinkedHashMap<>();
    Map<String, Model> models = new LinkedHashMap<>();
    for (ContentType each : unlinked.values()) {
      ContentType type = each.linked(unlinked);
      Entry entry = requireNonNull(entries.get(type.addon()));
      types.put(type.id(), type);
      if (entry.installed()) {
        models.put(type.id(), new Behaviors(entry.declaration().supplied(), caller).model(type));
      }
    }
    return new Catalog(revision, entries, schemas, types, new Models(models));
  }

  public List<Model> modelsOf(String addon) {
    return models.byId().values().stream()
        .filter(model -> model.type().addon().equals(addon))
        .toList();
  }
}
