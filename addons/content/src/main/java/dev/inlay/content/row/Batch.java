package dev.inlay.content.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.outbox.Outbox;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.sql.Sql;
import dev.inlay.content.sql.Transaction;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes that commit together, with their events and their purges, or not at all. */
public final class Batch implements AutoCloseable {
  private static final int GROUP = 500;
  private static final int MAX_REMEMBERED = 10_000;

  private final Transaction sql;
  private final Models models;
  private final Viewer viewer;
  private final Announcements announcements;
  private final List<Write> done = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  Batch(Transaction sql, Models models, Viewer viewer, Outbox outbox) {
    this.sql = sql;
    this.models = models;
    this.viewer = viewer;
    this.announcements = new Announcements(sql, outbox);
  }

  public Sql sql() {
    return sql;
  }

  public Reads reads() {
    return new Reads(sql);
  }

  public Models models() {
    return models;
  }

  public Viewer viewer() {
    return viewer;
  }

  public Announcements announcements() {
    return announcements;
  }

  /**
   * Takes a row in order to change it.
   *
   * @param finding parameters for behaviours' narrowing
   * @param ifMatch entity tags, of which the row's must be one; null for any
   */
  public Row take(Model model, String key, Query finding, @Nullable String ifMatch) {
    model.requireWrite(viewer);
    Row row = reads().lock(new Scope(model, viewer, finding), key);
    if (!row.changeable()) {
      throw viewer.refusal("change this row of " + model.id());
    }
    if (ifMatch != null && !ifMatch.strip().equals("*") && !ifMatch.contains(row.etag())) {
      throw new ProblemException(
          412,
          new Fault("If-Match", ifMatch, "the row's present ETag; someone has changed it since"));
    }
    return row;
  }

  /** The values that a row would have. Throws a 422 with each wrong field. */
  public ObjectNode check(Model model, @Nullable Row before, JsonNode given) {
    model.requireWrite(viewer);
    return new Input(this, model, viewer).read(before, given);
  }

  public Row create(Model model, JsonNode given) {
    return insert(model, List.of(check(model, null, given))).get(0);
  }

  /** Stores new rows whose values have been {@linkplain #check checked}. */
  public List<Row> insert(Model model, List<ObjectNode> rows) {
    List<Write> writes =
        rows.stream()
            .map(
                row ->
                    new Write(
                        this, model, viewer, Write.Action.CREATED, null, row.deepCopy(), false))
            .toList();
    writes.forEach(this::beforeSave);
    if (model.type().keyColumn().kind() == Kind.AUTO) {
      rows.stream()
          .map(row -> row.path(model.type().key()))
          .filter(JsonNode::isNumber)
          .mapToLong(JsonNode::asLong)
          .max()
          .ifPresent(highest -> Storing.numberAbove(sql, model.type(), highest));
    }
    Storing.insert(sql, writes);
    writes.forEach(write -> model.behaviors().forEach(behavior -> behavior.afterSave(write)));
    writes.forEach(this::finish);
    return writes.stream().map(Write::result).toList();
  }

  public Row update(Row row, JsonNode given) {
    return save(row, check(row.model(), row, given));
  }

  /**
   * Sets values unchecked, for behaviours' own columns. A save that changes nothing is no write.
   */
  public Row save(Row row, ObjectNode changes) {
    Write write =
        new Write(
            this,
            row.model(),
            viewer,
            Write.Action.UPDATED,
            row,
            row.values().deepCopy().setAll(changes),
            false);
    if (write.changed().isEmpty()) {
      return row;
    }
    beforeSave(write);
    Storing.update(sql, write);
    row.model().behaviors().forEach(behavior -> behavior.afterSave(write));
    finish(write);
    return write.result();
  }

  private void beforeSave(Write write) {
    write.model().behaviors().forEach(behavior -> behavior.beforeSave(write));
    for (Column column : write.model().type().columns().values()) {
      if (Input.lacks(column, write.row().path(column.name()))) {
        throw new ProblemException(422, new Fault(column.name(), null, "a value"));
      }
    }
  }

  /** Deletes a row; if {@code forced}, for good, whatever its behaviours would rather do. */
  public void delete(Row row, boolean forced) {
    new Deletion(this).delete(row, forced);
  }

  /** Whether a row that is to be referred to is one that the viewer can see. */
  boolean sees(Model target, Viewer asker, String key) {
    if (seen.size() > MAX_REMEMBERED) {
      seen.clear();
    }
    String name = target.id() + " " + key;
    return seen.contains(name)
        || (!reads().byKeys(new Scope(target, asker), List.of(key)).isEmpty() && seen.add(name));
  }

  void finish(Write write) {
    FileRecords.update(write);
    done.add(write);
    if (done.size() >= GROUP) {
      flush();
    }
  }

  private void flush() {
    Map<String, List<Write>> byType = new LinkedHashMap<>();
    for (Write write : done) {
      announcements.add(write);
      byType.computeIfAbsent(write.model().id(), id -> new ArrayList<>()).add(write);
    }
    done.clear();
    byType
        .values()
        .forEach(
            writes ->
                writes
                    .get(0)
                    .model()
                    .behaviors()
                    .forEach(behavior -> behavior.beforeCommit(this, writes)));
    announcements.flush();
  }

  /** Runs a part that may be refused without spoiling the rest. Null, or why it was undone. */
  public @Nullable Problem attempt(Runnable part) {
    flush();
    sql.run("savepoint attempt");
    try {
      part.run();
      sql.run("release attempt");
      return null;
    } catch (ProblemException refused) {
      if (refused.problem().status() >= 500) {
        throw refused;
      }
      done.clear();
      sql.run("rollback to attempt; release attempt");
      return refused.problem();
    }
  }

  /** Commits, and returns the tags that are to be purged. */
  public List<String> commit() {
    flush();
    return announcements.commit();
  }

  @Override
  public void close() {
    sql.close();
  }
}
