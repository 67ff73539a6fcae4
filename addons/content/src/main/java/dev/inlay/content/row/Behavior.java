package dev.inlay.content.row;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.sql.Statement;
import java.util.List;
import java.util.Map;

/** Something that a type does besides holding rows. Each instance serves one type. */
public interface Behavior {
  /** The columns that it adds, in a schema's syntax. */
  default ObjectNode columns() {
    return Nodes.object();
  }

  /** The rows that a read may see, as a condition. */
  default Statement narrow(Scope scope) {
    return Statement.TRUE;
  }

  /** The rows that someone who may write the type may change, as a condition. */
  default Statement changeable(Scope scope) {
    return Statement.TRUE;
  }

  /** The columns that {@link #narrow} looks at: a change to one can move a row into a list. */
  default List<String> narrowsBy() {
    return List.of();
  }

  /**
   * Whether {@link #narrow} shows each reader other rows, so that no page of them can be shared.
   */
  default boolean isPersonal() {
    return false;
  }

  /** The query parameters that {@link #narrow} understands. */
  default List<String> parameters() {
    return List.of();
  }

  /** May change {@link Write#row}, or veto by throwing a {@link ProblemException}. */
  default void beforeSave(Write write) {}

  /** Runs inside the transaction, so it can still veto. */
  default void afterSave(Write write) {}

  /** May veto, or {@linkplain Write#keep keep} the row. */
  default void beforeDelete(Write write) {}

  default void afterDelete(Write write) {}

  /** Gets the writes of its type in groups, for work that is cheaper in bulk. */
  default void beforeCommit(Batch batch, List<Write> writes) {}

  default Map<String, Method> methods() {
    return Map.of();
  }
}
