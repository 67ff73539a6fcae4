package dev.inlay.content.behavior;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Behavior;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Write;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Field;

/** A row belongs to the member who made it. Only they, and its managers, may change it. */
final class Ownable implements Behavior {
  private final String column;
  private final Access managers;
  private final boolean hidden;

  Ownable(Parameters parameters) {
    column = parameters.allowing("column", "managers", "private").name("column", "owner");
    Field given = parameters.field().get("managers");
    managers = given.isPresent() ? Access.read(given) : Access.only();
    hidden = parameters.field().get("private").flag(false);
  }

  @Override
  public ObjectNode columns() {
    return Nodes.object()
        .set(
            column, Nodes.object().put("type", "?member").put("readOnly", true).put("index", true));
  }

  @Override
  public Statement narrow(Scope scope) {
    return hidden ? changeable(scope) : Statement.TRUE;
  }

  @Override
  public boolean isPersonal() {
    return hidden;
  }

  @Override
  public Statement changeable(Scope scope) {
    if (scope.viewer().passes(managers)) {
      return Statement.TRUE;
    }
    return scope.viewer().member() == null
        ? Statement.FALSE
        : scope.is(column, scope.viewer().id());
  }

  @Override
  public void beforeSave(Write write) {
    if (write.before() == null && write.viewer().member() != null) {
      write.row().put(column, write.viewer().id());
    }
  }
}
