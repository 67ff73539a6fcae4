package dev.inlay.content.row;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Translations;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type's rows as one viewer may see them.
 *
 * @param asked the request's parameters, some of which behaviours understand
 * @param alias what the table is called in the statement
 */
public record Scope(Model model, Viewer viewer, Query asked, String alias) {

  public Scope(Model model, Viewer viewer) {
    this(model, viewer, Query.EMPTY);
  }

  public Scope(Model model, Viewer viewer, Query asked) {
    this(model, viewer, asked, "t");
  }

  public ContentType type() {
    return model.type();
  }

  public String column(String name) {
    return alias + "." + Statement.name(name);
  }

  /** A value of a column's type. It is cast without a size, which would cut it to fit. */
  public Statement value(String column, @Nullable String value) {
    return Statement.value(value, type().column(column).kind().sql());
  }

  public Statement is(String column, @Nullable String value) {
    return value(column, value).within(column(column) + " = ", "");
  }

  public Statement isAmong(String column, Collection<String> values) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    values.forEach(list::add);
    return Statement.of(
        "%s = any(array(select jsonb_array_elements_text(?::jsonb))::%s[])"
            .formatted(column(column), type().column(column).kind().sql()),
        list.toString());
  }

  /** From {@code from} to the end of a {@code where} that holds every behaviour's narrowing. */
  public Statement from(List<Statement> conditions) {
    List<Statement> all = new ArrayList<>(conditions);
    if (viewer.role() != Viewer.Role.SYSTEM) {
      model.behaviors().forEach(behavior -> all.add(behavior.narrow(this)));
    }
    return Statement.all(all)
        .within(" from " + Statement.name(type().table()) + " " + alias + " where ", "");
  }

  /** The rows that the viewer may change, as a condition. */
  public Statement changeable() {
    if (viewer.role() == Viewer.Role.READER || !viewer.passes(type().write())) {
      return Statement.FALSE;
    }
    List<Statement> limits =
        model.behaviors().stream()
            .map(behavior -> behavior.changeable(this))
            .filter(limit -> !limit.equals(Statement.TRUE))
            .toList();
    return Statement.all(limits);
  }

  /** Whether the viewer may change every row. */
  public boolean manages() {
    return changeable().equals(Statement.TRUE);
  }

  /** The columns that the viewer may filter and sort by. */
  public List<Column> columns() {
    boolean manages = manages();
    return type().columns().values().stream()
        .filter(column -> manages || !column.is(Column.Flag.PRIVATE))
        .toList();
  }

  /** A column's value as it is compared and sorted: of a translated one, the viewer's text. */
  String comparable(Column column) {
    String name = column(column.name());
    if (column.storage() != Kind.Storage.TRANSLATED) {
      return column.isFile() ? "(" + name + " ->> 'name')" : name;
    }
    String language =
        Names.LANGUAGE.matcher(viewer.language()).matches()
            ? viewer.language()
            : Translations.FIRST;
    return Stream.of(language, language.replaceFirst("-.*", ""), Translations.FIRST)
        .distinct()
        .map(each -> name + " ->> " + Statement.literal(each))
        .collect(
            Collectors.joining(
                ", ", "coalesce(", ", jsonb_path_query_first(" + name + ", '$.*') #>> '{}')"));
  }

  static String comparedAs(Column column) {
    return column.kind().sql().equals("jsonb") ? "text" : column.kind().sql();
  }
}
