package dev.inlay.content.behavior;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Batch;
import dev.inlay.content.row.Behavior;
import dev.inlay.content.row.FileRecords;
import dev.inlay.content.row.Method;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Write;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Translations;
import dev.inlay.content.sql.Sql;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps each saved state of a row, and can go back to one. */
public final class Versionable implements Behavior {
  /** How many versions are listed at once. */
  public static final int PAGE = 50;

  private static final String OF_ROW = " from inlay_history where type = ? and row_id = ?";

  /** One saved state; {@code author} is empty if it is not known. */
  public record Version(int number, String saved, String author, Row row) {}

  private final int keep;

  Versionable(Parameters parameters) {
    keep = parameters.allowing("keep").field().get("keep").integer(1, 100_000, 100);
  }

  @Override
  public void afterSave(Write write) {
    Sql sql = write.batch().sql();
    String type = write.model().id();
    Row before = write.before();
    long last =
        before == null
            ? 0
            : sql.number(
                Statement.of(
                    "select coalesce(max(version), 0)::bigint" + OF_ROW, type, write.key()));
    if (before != null && last == 0) {
      // The row is older than the behaviour.
      add(write, ++last, null, before.values());
    }
    Member author = write.viewer().member();
    add(write, ++last, author == null ? null : author.name(), write.row());
    if (last > keep) {
      sql.run("delete" + OF_ROW + " and version <= " + (last - keep), type, write.key());
      FileRecords.releaseUnnamed(write);
    }
  }

  private static void add(Write write, long version, @Nullable String author, ObjectNode values) {
    write
        .batch()
        .sql()
        .run(
            "insert into inlay_history (type, row_id, version, author, data) values (?, ?, "
                + version
                + ", ?, ?::jsonb)",
            write.model().id(),
            write.key(),
            author,
            values.toString());
  }

  @Override
  public void afterDelete(Write write) {
    if (write.isGone()) {
      write.batch().sql().run("delete" + OF_ROW, write.model().id(), write.key());
    }
  }

  /** Some of a row's versions, newest first, from a number down. */
  public static List<Version> versions(Sql sql, Row row, int from) {
    return sql
        .documents(
            Statement.of(
                "select json_build_array(version, saved, author, data)::text"
                    + OF_ROW
                    + " and version <= "
                    + from
                    + " order by version desc limit "
                    + PAGE,
                row.model().id(),
                row.key()))
        .stream()
        .map(
            each ->
                new Version(
                    each.path(0).asInt(),
                    OffsetDateTime.parse(each.path(1).asText()).toInstant().toString(),
                    each.path(2).asText(""),
                    new Row(row.model(), (ObjectNode) each.path(3), true)))
        .toList();
  }

  @Override
  public Map<String, Method> methods() {
    return Map.of(
        "history",
        new Method(
            "Lists a row's versions, newest first", false, Query.EMPTY, Versionable::history),
        "revert",
        Method.changing("Saves the values of the version given as 'version'", Versionable::revert));
  }

  private static Method.Result history(Batch batch, Model model, Row row, JsonNode arguments) {
    List<Version> versions =
        versions(batch.sql(), row, arguments.path("cursor").asInt(Integer.MAX_VALUE));
    ObjectNode list = Nodes.object();
    ArrayNode items = list.putArray("items");
    for (Version version : versions) {
      items
          .addObject()
          .put("version", version.number())
          .put("saved", version.saved())
          .put("author", version.author())
          .set("row", version.row().json());
    }
    return new Method.Document(
        list.put(
            "next",
            versions.size() < PAGE ? null : String.valueOf(versions.get(PAGE - 1).number() - 1)));
  }

  /** The old values are checked like new ones, as the schema may have changed since. */
  private static Row revert(Batch batch, Model model, Row row, JsonNode arguments) {
    int number = arguments.path("version").asInt(0);
    Row old =
        versions(batch.sql(), row, number).stream()
            .filter(version -> version.number() == number)
            .map(Version::row)
            .findFirst()
            .orElseThrow(
                () ->
                    new ProblemException(
                        422,
                        new Fault(
                            "version",
                            Nodes.text(arguments.path("version")),
                            "a version in the row's history")));
    ObjectNode given = Nodes.object();
    ObjectNode files = Nodes.object();
    for (Column column : model.type().columns().values()) {
      JsonNode value = old.get(column.name());
      if (!value.isMissingNode()
          && !column.is(Column.Flag.READ_ONLY)
          && !Nodes.same(value, row.get(column.name()))) {
        (column.isFile() ? files : given)
            .set(column.name(), Translations.replacing(row.get(column.name()), value, column));
      }
    }
    return batch.save(row, batch.check(model, row, given).setAll(files));
  }
}
