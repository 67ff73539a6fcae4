package dev.inlay.content.behavior;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Batch;
import dev.inlay.content.row.Behavior;
import dev.inlay.content.row.Method;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Reads;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.row.Write;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Times;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A row is a draft, scheduled or published. Until the last, only those who may change it see it.
 */
public final class Publishable implements Behavior {
  private static final String DRAFT = "draft";
  private static final String SCHEDULED = "scheduled";
  private static final String PUBLISHED = "published";
  private static final int GROUP = 100;

  private final String status;
  private final String time;
  private final String usual;

  Publishable(Parameters parameters) {
    status = parameters.allowing("column", "time", "default").name("column", "status");
    time = parameters.name("time", "publish_at");
    Field given = parameters.field().get("default");
    usual =
        given.isPresent()
            ? given.matching(Pattern.compile(DRAFT + "|" + PUBLISHED), "draft or published")
            : DRAFT;
  }

  public String statusColumn() {
    return status;
  }

  /** When a row appeared, or else last changed; null if it doesn't say. */
  public static @Nullable String date(Row row) {
    return row.model()
        .behavior(Publishable.class)
        .map(behavior -> row.get(behavior.time).textValue())
        .orElseGet(() -> Timestampable.modified(row));
  }

  /** Rows from before the behaviour was added were there for all to see, and stay so. */
  @Override
  public ObjectNode columns() {
    ObjectNode columns = Nodes.object();
    columns
        .putObject(status)
        .put("type", "id_text")
        .put("default", usual)
        .put("backfill", PUBLISHED)
        .put("index", true)
        .putArray("choices")
        .add(DRAFT)
        .add(SCHEDULED)
        .add(PUBLISHED);
    columns.putObject(time).put("type", "?time").put("description", "A time to come schedules it.");
    return columns;
  }

  @Override
  public Statement narrow(Scope scope) {
    return Statement.any(List.of(scope.is(status, PUBLISHED), scope.changeable()));
  }

  @Override
  public List<String> narrowsBy() {
    return List.of(status);
  }

  @Override
  public void beforeSave(Write write) {
    ObjectNode row = write.row();
    String wanted = row.path(status).asText();
    if (wanted.equals(DRAFT) || !(write.changes(status) || write.changes(time))) {
      return;
    }
    Instant now = Times.now();
    if (!row.hasNonNull(time)) {
      if (wanted.equals(SCHEDULED)) {
        throw new ProblemException(
            422, new Fault(time, null, "the time at which it is to be published"));
      }
      row.put(time, now.toString());
    }
    row.put(status, Instant.parse(row.get(time).asText()).isAfter(now) ? SCHEDULED : PUBLISHED);
  }

  /** Whether any row's time has come. */
  public boolean hasDue(Reads reads, Model model) {
    return !due(reads, model, " limit 1").isEmpty();
  }

  /** Publishes some of those rows, as a write like any other. */
  public void publishDue(Batch batch, Model model) {
    due(batch.reads(), model, " limit " + GROUP + " for no key update skip locked")
        .forEach(row -> batch.save(row, Nodes.object().put(status, PUBLISHED)));
  }

  private List<Row> due(Reads reads, Model model, String ending) {
    Scope scope = new Scope(model, Viewer.SYSTEM);
    Statement past =
        scope.value(time, Times.now().toString()).within(scope.column(time) + " <= ", "");
    return reads.where(scope, Statement.all(List.of(scope.is(status, SCHEDULED), past)), ending);
  }

  @Override
  public Map<String, Method> methods() {
    return Map.of(
        "publish",
        Method.changing("Publishes a row now, or at the time given as 'at'", this::publish),
        "unpublish",
        Method.changing(
            "Makes a row a draft again",
            (batch, model, row, arguments) -> batch.save(row, Nodes.object().put(status, DRAFT))));
  }

  private Row publish(Batch batch, Model model, Row row, JsonNode arguments) {
    ObjectNode change = Nodes.object().put(status, PUBLISHED);
    if (arguments.hasNonNull("at") || !row.get(status).asText().equals(PUBLISHED)) {
      change.set(time, arguments.get("at"));
    }
    return batch.update(row, change);
  }
}
