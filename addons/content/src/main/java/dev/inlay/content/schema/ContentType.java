package dev.inlay.content.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Access;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One object of a schema, merged and checked.
 *
 * @param key the name of the column that identifies a row
 * @param behaviors each one's parameters, by its name, in the order in which they run
 */
public record ContentType(
    String addon,
    String name,
    String table,
    String connection,
    Access read,
    Access write,
    String key,
    Map<String, Column> columns,
    List<Index> indexes,
    Map<String, ObjectNode> behaviors,
    Presentation presentation,
    @Nullable String renamedFrom) {

  public static final String DEFAULT_CONNECTION = "default";

  /** Names it among all addons' types: {@code forum.Topic}. */
  public String id() {
    return addon + "." + name;
  }

  /** A column that is known to exist. */
  public Column column(String column) {
    return requireNonNull(columns.get(column), column);
  }

  public Column keyColumn() {
    return column(key);
  }

  public List<Column> references() {
    return columns.values().stream().filter(column -> column.reference() != null).toList();
  }

  public List<Column> columnsOf(Kind kind) {
    return columns.values().stream().filter(column -> column.kind() == kind).toList();
  }

  /** With each reference typed as the key that it points at, where that is known. */
  public ContentType linked(Map<String, ContentType> all) {
    Map<String, Column> typed = new LinkedHashMap<>(columns);
    for (Column column : references()) {
      ContentType target = all.get(requireNonNull(column.reference()).target());
      if (target != null) {
        typed.put(column.name(), column.typedAs(target.keyColumn()));
      }
    }
    return new ContentType(
        addon,
        name,
        table,
        connection,
        read,
        write,
        key,
        typed,
        indexes,
        behaviors,
        presentation,
        renamedFrom);
  }
}
