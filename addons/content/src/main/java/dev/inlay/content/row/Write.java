package dev.inlay.content.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.schema.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One change to one row, as behaviours see it. */
public final class Write {
  /** What becomes of the row. */
  public enum Action {
    CREATED,
    UPDATED,
    DELETED
  }

  private final Batch batch;
  private final Model model;
  private final Viewer viewer;
  private final Action action;
  private final @Nullable Row before;
  private final boolean forced;
  private ObjectNode row;
  private boolean kept;

  Write(
      Batch batch,
      Model model,
      Viewer viewer,
      Action action,
      @Nullable Row before,
      ObjectNode row,
      boolean forced) {
    this.batch = batch;
    this.model = model;
    this.viewer = viewer;
    this.action = action;
    this.before = before;
    this.row = row;
    this.forced = forced;
  }

  public Batch batch() {
    return batch;
  }

  public Model model() {
    return model;
  }

  public Viewer viewer() {
    return viewer;
  }

  public Action action() {
    return action;
  }

  /** Null for a new row. */
  public @Nullable Row before() {
    return before;
  }

  /** All of the row's values. Until it is stored, a hook may change them. */
  public ObjectNode row() {
    return row;
  }

  /** The same, with all that a stored row can do. */
  public Row result() {
    return new Row(model, row, true);
  }

  /** Empty until a new row is stored. */
  public String key() {
    return row.path(model.type().key()).asText("");
  }

  public boolean changes(String column) {
    return !Nodes.same(
        before == null ? NullNode.getInstance() : before.get(column), row.path(column));
  }

  public List<String> changed() {
    return model.type().columns().keySet().stream().filter(this::changes).toList();
  }

  /** Whether a deletion must not be turned into anything milder. */
  public boolean isForced() {
    return forced;
  }

  /** Turns a deletion into a save of {@link #row}. */
  public void keep() {
    kept = true;
  }

  /** Whether the row is no longer in its table. */
  public boolean isGone() {
    return action == Action.DELETED && !kept;
  }

  void stored(JsonNode values) {
    row = Row.of(model, values, true).values();
  }
}
