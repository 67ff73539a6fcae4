package dev.inlay.content.behavior;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Behavior;
import dev.inlay.content.row.Method;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.row.Write;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Translations;
import dev.inlay.content.schema.Values;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A behaviour that another addon supplies over REST.
 *
 * @param declared its entry under {@code behaviors} in that addon's manifest, and {@code addon}
 * @param given the parameters of the object that uses it
 */
public record Supplied(String name, JsonNode declared, JsonNode given, Caller caller)
    implements Behavior {
  private static final List<String> USUAL_HOOKS = List.of("beforeSave", "beforeDelete");

  /** Carries a call to the supplier. */
  public interface Caller {
    /** Throws a {@link ProblemException} with status 502 if there is no answer. */
    Reply call(String addon, String behavior, String token, JsonNode body);
  }

  /** What the supplier answered. */
  public record Reply(int status, JsonNode body) {}

  @Override
  public ObjectNode columns() {
    return declared.path("columns") instanceof ObjectNode columns
        ? columns.deepCopy()
        : Nodes.object();
  }

  /** Declared, so that no read waits for the supplier. Those who may change a row still see it. */
  @Override
  public Statement narrow(Scope scope) {
    List<Statement> conditions = new ArrayList<>();
    for (String column : narrowsBy()) {
      String value = Nodes.text(declared.path("narrow").path(column));
      conditions.add(
          !scope.type().columns().containsKey(column)
              ? Statement.FALSE
              : value == null
                  ? Statement.of(scope.column(column) + " is null")
                  : scope.is(column, value));
    }
    return Statement.any(List.of(Statement.all(conditions), scope.changeable()));
  }

  @Override
  public List<String> narrowsBy() {
    return Nodes.names(declared.path("narrow"));
  }

  @Override
  public void beforeSave(Write write) {
    write.row().setAll(changes(write.result(), hook("beforeSave", write)));
  }

  @Override
  public void afterSave(Write write) {
    hook("afterSave", write);
  }

  @Override
  public void beforeDelete(Write write) {
    hook("beforeDelete", write);
  }

  @Override
  public void afterDelete(Write write) {
    hook("afterDelete", write);
  }

  @Override
  public Map<String, Method> methods() {
    Map<String, Method> methods = new LinkedHashMap<>();
    for (JsonNode method : declared.path("methods")) {
      methods.put(
          method.asText(),
          Method.changing(
              "A method of the behaviour " + name,
              (batch, model, row, arguments) -> {
                ObjectNode body =
                    Nodes.object()
                        .put("hook", "method")
                        .put("method", method.asText())
                        .set("arguments", arguments);
                return batch.save(row, changes(row, ask(body, row, batch.viewer())));
              }));
    }
    return methods;
  }

  /** A scheduled publication has no caller, and is not put to the supplier again. */
  private JsonNode hook(String hook, Write write) {
    boolean wanted =
        declared.has("hooks")
            ? declared.get("hooks").valueStream().anyMatch(each -> each.asText().equals(hook))
            : USUAL_HOOKS.contains(hook);
    if (!wanted || write.viewer().token() == null) {
      return Nodes.object();
    }
    Row before = write.before();
    return ask(
        Nodes.object().put("hook", hook).set("before", before == null ? null : before.json()),
        write.result(),
        write.viewer());
  }

  private JsonNode ask(ObjectNode body, Row row, Viewer viewer) {
    ContentType type = row.model().type();
    body.put("behavior", name).put("addon", type.addon()).put("object", type.name());
    body.set("parameters", given);
    body.set("row", row.json());
    body.set("member", viewer.member() == null ? null : Json.tree(viewer.member()));
    Reply reply =
        caller.call(declared.path("addon").asText(), name, requireNonNull(viewer.token()), body);
    if (Set.of(403, 409, 422).contains(reply.status())) {
      throw veto(reply);
    }
    if (reply.status() / 100 != 2) {
      throw failure("answered " + reply.status() + ". " + reply.body().path("detail").asText(""));
    }
    return reply.body();
  }

  private ProblemException veto(Reply reply) {
    List<Fault> faults =
        reply
            .body()
            .path("errors")
            .valueStream()
            .map(
                each ->
                    new Fault(
                        each.path("field").asText(),
                        Nodes.text(each.path("value")),
                        each.path("expected").asText()))
            .toList();
    return faults.isEmpty()
        ? new ProblemException(
            reply.status(),
            reply.body().path("detail").asText("The behaviour " + name + " refused the change."))
        : new ProblemException(Problem.of(reply.status(), faults));
  }

  private ObjectNode changes(Row row, JsonNode answer) {
    ObjectNode changes = Nodes.object();
    for (String field : Nodes.names(answer.path("changes"))) {
      Column column = row.model().type().columns().get(field);
      if (column == null || column.is(Column.Flag.KEY)) {
        throw failure("changed " + field + ", which is no column that it can change.");
      }
      try {
        JsonNode value =
            Values.read(column, answer.path("changes").path(field), Translations.FIRST);
        changes.set(
            field,
            column.storage() == Kind.Storage.TRANSLATED
                ? Translations.merge(row.get(field), value)
                : value);
      } catch (Values.Wrong wrong) {
        throw failure("gave " + field + " a wrong value; expected " + wrong.expected() + ".");
      }
    }
    return changes;
  }

  private ProblemException failure(String what) {
    return new ProblemException(
        502,
        ("Nothing was changed: the behaviour "
                + name
                + " of "
                + declared.path("addon").asText()
                + " "
                + what)
            .strip());
  }
}
