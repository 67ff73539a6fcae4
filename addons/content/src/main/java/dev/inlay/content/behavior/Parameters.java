package dev.inlay.content.behavior;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.content.schema.Naming;
import dev.inlay.content.schema.Nodes;
import dev.inlay.contracts.json.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one object tells one behaviour.
 *
 * @param columns the object's columns, in long form
 */
record Parameters(Field field, JsonNode columns) {

  Parameters allowing(String... keys) {
    field.allowing(keys);
    return this;
  }

  /** The name of a column that the behaviour adds. */
  String name(String key, String usual) {
    return field.get(key).isPresent()
        ? field.get(key).matching(Naming.SQL, Naming.SQL_EXPECTED)
        : usual;
  }

  /** The name of a column that the object has; null if none is given. */
  @Nullable String existing(String key) {
    return field.get(key).isPresent() ? existing(field.get(key)) : null;
  }

  /** One such name, or a list of them. */
  List<String> several(String key) {
    Field list = field.get(key);
    return (list.node().isTextual() ? List.of(list) : list.items())
        .stream().map(this::existing).toList();
  }

  private String existing(Field name) {
    if (!columns.has(name.text()) || columns.get(name.text()).path("private").booleanValue()) {
      name.fault("a column that is not private, of " + String.join(", ", Nodes.names(columns)));
    }
    return name.text();
  }
}
