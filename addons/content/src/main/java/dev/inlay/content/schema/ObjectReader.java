package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one merged object, and writes what it derives back into it. */
final class ObjectReader {
  private static final int MAX_COLUMNS = 200;
  private static final Access ADMINISTRATORS = Access.only(Member.ADMINISTRATORS);

  private final Declaration declaration;
  private final String name;
  private final Field object;
  private final Map<String, String> origins;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final List<Index> indexes = new ArrayList<>();

  ObjectReader(Declaration declaration, String name, Field object, Map<String, String> origins) {
    this.declaration = declaration;
    this.name = name;
    this.object = object;
    this.origins = origins;
  }

  ContentType read(Additions additions) {
    object.allowing(
        "tableName",
        "connection",
        "renamedFrom",
        "access",
        "columns",
        "indexes",
        "behaviors",
        "label",
        "plural",
        "translations",
        "title",
        "sort",
        "module",
        "zone");
    if (!Naming.SQL.matcher(name).matches()) {
      object.fault("as its name, " + Naming.SQL_EXPECTED);
    }
    int count = object.get("columns").entries().size();
    if (count == 0 || count > MAX_COLUMNS) {
      object.get("columns").fault("1 to " + MAX_COLUMNS + " columns");
      ((ObjectNode) object.node()).putObject("columns");
    }
    ObjectNode declared = (ObjectNode) object.get("columns").node();
    Map<String, ObjectNode> behaviors = addBehaviors(additions, declared);
    String key = chooseKey(declared);
    object
        .get("columns")
        .entries()
        .forEach(
            (column, field) ->
                columns.put(column, ColumnReader.read(declaration, column, field, key)));
    object.get("indexes").entries().values().forEach(this::readIndex);
    String usual = Naming.snake(declaration.addon() + "_" + name);
    Field access = object.get("access").allowing("read", "write");
    return new ContentType(
        declaration.addon(),
        name,
        table(usual),
        optional("connection", Names.SLUG, Names.SLUG_EXPECTED, ContentType.DEFAULT_CONNECTION),
        access.get("read").isPresent() ? Access.read(access.get("read")) : ADMINISTRATORS,
        access.get("write").isPresent() ? Access.read(access.get("write")) : ADMINISTRATORS,
        key,
        columns,
        indexes,
        behaviors,
        presentation(usual, key),
        object.get("renamedFrom").optionalText());
  }

  private String table(String usual) {
    if (!object.get("tableName").isPresent()) {
      ((ObjectNode) object.node()).put("tableName", usual.matches("[0-9].*") ? "t" + usual : usual);
      origins.put(name + ".tableName", Merge.ADDON);
    }
    String table = object.get("tableName").matching(Naming.SQL, Naming.SQL_EXPECTED);
    if (table.toLowerCase(Locale.ROOT).matches("(pg|inlay)_.*")) {
      object.get("tableName").fault("a name that starts with neither pg_ nor inlay_");
    }
    return table;
  }

  /** A column that the object declares too keeps what it says, over what the behaviour says. */
  private Map<String, ObjectNode> addBehaviors(Additions additions, ObjectNode declared) {
    Map<String, ObjectNode> behaviors = new LinkedHashMap<>();
    for (Map.Entry<String, Field> entry : object.get("behaviors").entries().entrySet()) {
      if (!(entry.getValue().node() instanceof ObjectNode parameters)) {
        if (!entry.getValue().node().isBoolean()) {
          entry.getValue().fault("its parameters, or false to turn it off");
        }
        continue;
      }
      behaviors.put(entry.getKey(), parameters);
      ObjectNode added = additions.columnsOf(entry.getKey(), entry.getValue(), declared);
      for (String column : Nodes.names(added)) {
        JsonNode definition = LongForm.column(column, added.get(column));
        if (definition instanceof ObjectNode under && declared.has(column)) {
          checkFits(entry, column, under, declared.get(column));
          Merge.overlay(under, declared.get(column));
        }
        declared.set(column, definition);
        origins.putIfAbsent(name + ".columns." + column, "behavior:" + entry.getKey());
      }
    }
    return behaviors;
  }

  private static void checkFits(
      Map.Entry<String, Field> behavior, String column, JsonNode needed, JsonNode declared) {
    Kind wanted = Kind.named(needed.path("type").asText());
    Kind given = Kind.named(declared.path("type").asText());
    if (wanted != null && given != null && wanted.storage() != given.storage()) {
      behavior
          .getValue()
          .fault(
              "the column " + column + " to be a " + wanted.label() + ", not a " + given.label());
    }
  }

  /** Several marked columns are unique together, and rows get a number as their key. */
  private String chooseKey(ObjectNode declared) {
    List<String> marked =
        Nodes.names(declared).stream()
            .filter(column -> declared.get(column).path("primaryKey").booleanValue())
            .toList();
    if (marked.size() == 1 && (marked.contains("id") || !declared.has("id"))) {
      return marked.get(0);
    }
    List<String> others = marked.stream().filter(column -> !column.equals("id")).toList();
    if (!others.isEmpty()) {
      indexes.add(new Index(others, true));
    }
    if (!declared.has("id")) {
      ObjectNode rest = declared.deepCopy();
      declared.removeAll().set("id", LongForm.column("id", NullNode.getInstance()));
      declared.setAll(rest);
      origins.put(name + ".columns.id", Merge.ADDON);
    }
    return "id";
  }

  private void readIndex(Field index) {
    if (index.node().isBoolean() && !index.node().booleanValue()) {
      return;
    }
    Field list = index.allowing("columns", "unique").get("columns");
    List<String> names = list.items().stream().map(this::sortable).distinct().toList();
    if (names.isEmpty() || names.size() > 16) {
      list.fault("a list of 1 to 16 columns");
    }
    indexes.add(new Index(names, index.get("unique").flag(false)));
  }

  private String sortable(Field field) {
    String column = field.text().replaceFirst("^-", "");
    Column found = columns.get(column);
    if (found == null || !found.isSortable()) {
      field.fault(
          "a column that is neither long text nor a file, of "
              + String.join(", ", columns.keySet()));
    }
    return column;
  }

  private Presentation presentation(String usual, String key) {
    String label = object.get("label").text(Naming.label(name));
    String title = object.get("title").text(usualTitle(key));
    if (object.get("title").isPresent() && !isPublic(title)) {
      object
          .get("title")
          .fault("a column that is not private, of " + String.join(", ", columns.keySet()));
    }
    Field sort = object.get("sort");
    if (sort.isPresent() && !isPublic(sortable(sort))) {
      sort.fault("a column that is not private");
    }
    return new Presentation(
        optional("module", Names.IDENTIFIER, Names.IDENTIFIER_EXPECTED, usual),
        optional(
            "zone",
            Pattern.compile("(?!(cms|api|media)$)" + Names.SLUG),
            "a zone's name, other than cms, api and media",
            "site"),
        label,
        object.get("plural").text(Naming.plural(label)),
        title,
        sort.text(key),
        translations());
  }

  private Map<String, Map<String, String>> translations() {
    Map<String, Map<String, String>> all = new HashMap<>();
    object
        .get("translations")
        .entries()
        .forEach(
            (language, texts) -> {
              if (!Names.LANGUAGE.matcher(language).matches()) {
                texts.fault("as its name, " + Names.LANGUAGE_EXPECTED);
              }
              Map<String, String> own = new HashMap<>();
              texts.entries().forEach((original, text) -> own.put(original, text.text()));
              all.put(language, own);
            });
    return all;
  }

  private boolean isPublic(String name) {
    Column column = columns.get(name);
    return column != null && !column.is(Column.Flag.PRIVATE);
  }

  private String usualTitle(String key) {
    Set<Kind> titles = Set.of(Kind.VARCHAR, Kind.SHORT_TEXT, Kind.SHORT_TRANS);
    return Stream.concat(
            Stream.of("title", "name", "subject"),
            columns.values().stream()
                .filter(column -> titles.contains(column.kind()))
                .map(Column::name))
        .filter(this::isPublic)
        .findFirst()
        .orElse(key);
  }

  private String optional(String key, Pattern shape, String expected, String usual) {
    return object.get(key).isPresent() ? object.get(key).matching(shape, expected) : usual;
  }
}
