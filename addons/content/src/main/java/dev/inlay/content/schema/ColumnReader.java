package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.inlay.content.schema.Column.Flag;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Names;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads one column in long form. */
final class ColumnReader {
  private static final Pattern TARGET = Pattern.compile("(?:" + Names.SLUG + "[.:])?" + Naming.SQL);
  private static final String TYPES =
      Arrays.stream(Kind.values()).map(Kind::label).collect(Collectors.joining(", "));

  private ColumnReader() {}

  static Column read(Declaration declaration, String name, Field field, String key) {
    if (!Naming.SQL.matcher(name).matches() || Naming.SYSTEM_COLUMNS.contains(name)) {
      field.fault("as its name, " + Naming.SQL_EXPECTED + ", and none of PostgreSQL's own");
    }
    field.allowing(
        "type",
        "size",
        "scale",
        "default",
        "backfill",
        "required",
        "unique",
        "index",
        "primaryKey",
        "autoIncrement",
        "foreignClass",
        "onDelete",
        "renamedFrom",
        "label",
        "description",
        "choices",
        "readOnly",
        "private");
    Kind kind = kind(field);
    Set<Flag> flags = flags(field, kind, name.equals(key));
    int size =
        kind.usualSize() == 0
            ? 0
            : field
                .get("size")
                .integer(1, kind == Kind.DECIMAL ? 1_000 : 1_000_000, kind.usualSize());
    int scale =
        kind == Kind.DECIMAL
            ? field.get("scale").integer(0, size, field.get("size").isPresent() ? 0 : 2)
            : 0;
    List<String> choices = field.get("choices").items().stream().map(Field::text).toList();
    if (!choices.isEmpty() && kind.storage() != Kind.Storage.TEXT && kind != Kind.FILE) {
      field.get("choices").fault("no choices: they are for text and for files");
    }
    String label = field.get("label").text(Naming.label(name));
    Column plain =
        new Column(name, kind, size, scale, flags, null, null, null, null, label, null, choices);
    JsonNode fallback = constant(plain, field.get("default"));
    return new Column(
        name,
        kind,
        size,
        scale,
        flags,
        fallback == null && kind == Kind.BINARY && flags.contains(Flag.REQUIRED)
            ? BooleanNode.FALSE
            : fallback,
        constant(plain, field.get("backfill")),
        reference(declaration, field, flags),
        field.get("renamedFrom").optionalText(),
        label,
        field.get("description").optionalText(),
        choices);
  }

  private static Kind kind(Field field) {
    if (field.get("autoIncrement").flag(false)) {
      return Kind.AUTO;
    }
    Field type = field.get("type");
    if (!type.isPresent() && field.get("foreignClass").isPresent()) {
      return Kind.BIGINT;
    }
    Kind kind = Kind.named(type.node().asText(""));
    if (kind == null) {
      type.fault("one of " + TYPES);
    }
    return kind == null ? Kind.VARCHAR : kind;
  }

  private static Set<Flag> flags(Field field, Kind kind, boolean isKey) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    boolean marked = field.get("primaryKey").flag(false) || isKey;
    boolean unlinks = field.get("onDelete").node().asText().equalsIgnoreCase("setnull");
    Map.of(
            Flag.KEY,
            isKey,
            Flag.REQUIRED,
            field.get("required").flag(kind.hasMeaning() && !unlinks)
                || marked
                || kind == Kind.AUTO,
            Flag.UNIQUE,
            field.get("unique").flag(false) && !isKey,
            Flag.INDEX,
            field.get("index").flag(false),
            Flag.READ_ONLY,
            field.get("readOnly").flag(false) || kind == Kind.AUTO,
            Flag.PRIVATE,
            field.get("private").flag(false) && !isKey)
        .forEach(
            (flag, holds) -> {
              if (holds) {
                flags.add(flag);
              }
            });
    boolean indexed = marked || flags.contains(Flag.UNIQUE) || flags.contains(Flag.INDEX);
    if (indexed && (kind.isLong() || kind == Kind.FILE)) {
      field.fault("no key or index on long text or a file");
    }
    if (isKey && kind.storage() != Kind.Storage.WHOLE && kind.storage() != Kind.Storage.TEXT) {
      field.fault("a whole number or short text as the key");
    }
    return flags;
  }

  private static @Nullable JsonNode constant(Column column, Field field) {
    if (!field.isPresent()) {
      return null;
    }
    if (column.kind() == Kind.AUTO || column.isFile()) {
      field.fault("no value: a column of the type " + column.kind().label() + " takes none");
      return null;
    }
    if (column.storage() == Kind.Storage.TEXT && field.node().asText("-").isEmpty()) {
      return field.node();
    }
    try {
      JsonNode value = Values.read(column, field.node(), Translations.FIRST);
      return value.isNull() ? null : value;
    } catch (Values.Wrong wrong) {
      field.fault(wrong.expected());
      return null;
    }
  }

  private static Column.@Nullable Reference reference(
      Declaration declaration, Field field, Set<Flag> flags) {
    Field target = field.get("foreignClass");
    Field action = field.get("onDelete");
    if (!target.isPresent()) {
      if (action.isPresent()) {
        action.fault("a foreignClass beside it");
      }
      return null;
    }
    String id = target.matching(TARGET, "Object, or addon.Object").replace(':', '.');
    String addon = id.contains(".") ? id.substring(0, id.indexOf('.')) : declaration.addon();
    if (!addon.equals(declaration.addon()) && !declaration.requires().contains(addon)) {
      target.fault("an object of this addon, or of one that it requires");
    }
    Column.OnDelete onDelete = action.oneOf(Column.OnDelete.RESTRICT);
    if (onDelete == Column.OnDelete.SETNULL && flags.contains(Flag.REQUIRED)) {
      action.fault("cascade or restrict, as the column is required");
    }
    return new Column.Reference(id.contains(".") ? id : addon + "." + id, onDelete);
  }
}
