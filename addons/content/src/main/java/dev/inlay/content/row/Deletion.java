package dev.inlay.content.row;

import dev.inlay.content.schema.Nodes;
import dev.inlay.contracts.problem.ProblemException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Deletes a row and follows its references. The database would cascade by itself, but those rows
 * would then go without their hooks, their events and their purges.
 */
final class Deletion {
  private static final int GROUP = 200;
  private static final int MAX_DEPTH = 200;

  private final Batch batch;

  /** The rows on the way down to the one in hand, which a circle of references leads back to. */
  private final Set<String> path = new HashSet<>();

  Deletion(Batch batch) {
    this.batch = batch;
  }

  void delete(Row row, boolean forced) {
    Model model = row.model();
    Write write =
        new Write(
            batch,
            model,
            batch.viewer(),
            Write.Action.DELETED,
            row,
            row.values().deepCopy(),
            forced);
    model.behaviors().forEach(behavior -> behavior.beforeDelete(write));
    if (write.isGone()) {
      if (path.size() > MAX_DEPTH) {
        throw new ProblemException(
            409,
            "The rows that refer to it are over " + MAX_DEPTH + " deep. Delete the deepest first.");
      }
      path.add(row.address());
      release(row);
      path.remove(row.address());
      Storing.delete(batch.sql(), write);
    } else {
      Storing.update(batch.sql(), write);
    }
    model.behaviors().forEach(behavior -> behavior.afterDelete(write));
    batch.finish(write);
  }

  private void release(Row row) {
    Scope own = new Scope(row.model(), Viewer.SYSTEM);
    // From here on no new row can refer to it.
    batch.reads().where(own, own.is(own.type().key(), row.key()), " for update");
    batch.models().referrersOf(row.model()).stream()
        .sorted(Comparator.comparing(Models.Referrer::onDelete))
        .forEach(referrer -> release(row, referrer));
  }

  private void release(Row row, Models.Referrer referrer) {
    for (List<Row> children = childrenOf(row, referrer);
        !children.isEmpty();
        children = childrenOf(row, referrer)) {
      for (Row child : children) {
        switch (referrer.onDelete()) {
          case CASCADE -> delete(child, true);
          case SETNULL -> unlink(child, referrer.column().name());
          case RESTRICT ->
              throw new ProblemException(
                  409,
                  "Rows of "
                      + referrer.model().id()
                      + " refer to it by "
                      + referrer.column().name()
                      + ". Delete or move them first.");
        }
      }
    }
  }

  private void unlink(Row child, String column) {
    if (!batch.save(child, Nodes.object().putNull(column)).get(column).isNull()) {
      throw new ProblemException(
          409,
          "A behaviour of " + child.model().id() + " keeps " + column + " from being emptied.");
    }
  }

  /** Where rows of a type can delete one another, each is read only when its turn comes. */
  private List<Row> childrenOf(Row row, Models.Referrer referrer) {
    Scope scope = new Scope(referrer.model(), Viewer.SYSTEM);
    boolean tree =
        batch.models().referrersOf(referrer.model()).stream()
            .anyMatch(each -> each.model().id().equals(referrer.model().id()));
    int limit = tree ? 1 : GROUP;
    return batch
        .reads()
        .where(
            scope,
            scope.is(referrer.column().name(), row.key()),
            " limit " + (limit + path.size()) + " for no key update")
        .stream()
        .filter(child -> !path.contains(child.address()))
        .limit(limit)
        .toList();
  }
}
