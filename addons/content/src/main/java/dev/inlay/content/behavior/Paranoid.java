package dev.inlay.content.behavior;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Behavior;
import dev.inlay.content.row.Method;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Write;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Times;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import java.util.List;
import java.util.Map;

/** Deleting only marks a row. Those who may change it can list it, and bring it back. */
public final class Paranoid implements Behavior {
  public static final String PARAMETER = "deleted";

  /** Finds rows whether or not they are marked. */
  public static final Query INCLUDING = Query.EMPTY.with(PARAMETER, "include");

  private final String column;

  Paranoid(Parameters parameters) {
    column = parameters.allowing("column").name("column", "deleted_at");
  }

  public boolean marks(Row row) {
    return !row.get(column).isNull();
  }

  @Override
  public ObjectNode columns() {
    return Nodes.object().set(column, Nodes.object().put("type", "?time").put("readOnly", true));
  }

  @Override
  public Statement narrow(Scope scope) {
    Statement live = Statement.of(scope.column(column) + " is null");
    Statement marked =
        Statement.all(
            List.of(Statement.of(scope.column(column) + " is not null"), scope.changeable()));
    String asked = requireNonNullElse(scope.asked().first(PARAMETER), "hide");
    return switch (asked) {
      case "hide" -> live;
      case "only" -> marked;
      case "include" -> Statement.any(List.of(live, marked));
      default ->
          throw new ProblemException(400, new Fault(PARAMETER, asked, "hide, include or only"));
    };
  }

  @Override
  public List<String> narrowsBy() {
    return List.of(column);
  }

  @Override
  public List<String> parameters() {
    return List.of(PARAMETER);
  }

  @Override
  public void beforeDelete(Write write) {
    if (!write.isForced()) {
      write.row().put(column, Times.now().toString());
      write.keep();
    }
  }

  @Override
  public Map<String, Method> methods() {
    return Map.of(
        "undelete",
        new Method(
            "Brings a deleted row back",
            true,
            INCLUDING,
            (batch, model, row, arguments) -> batch.save(row, Nodes.object().putNull(column))),
        "destroy",
        new Method(
            "Deletes a row for good",
            true,
            INCLUDING,
            (batch, model, row, arguments) -> {
              batch.delete(row, true);
              return new Method.Document(Nodes.object());
            }));
  }
}
