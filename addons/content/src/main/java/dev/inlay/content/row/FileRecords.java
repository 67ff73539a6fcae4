package dev.inlay.content.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.sql.Sql;
import dev.inlay.content.sql.Statement;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Notes which row holds each stored file. A file that none holds has a time at which it expires, so
 * no crash or rollback leaves one behind for good.
 */
public final class FileRecords {
  private static final Pattern KEY = Pattern.compile("[0-9a-f]{32}");

  private FileRecords() {}

  /** Notes a file before it is stored. Its uploader has a day to give it to a row. */
  public static void expect(Sql sql, Model model, Column column, Viewer uploader, ObjectNode file) {
    sql.run(
        "insert into inlay_files values (?, ?, null, ?, ?::jsonb, now() + interval '1 day')",
        file.path("key").asText(),
        model.id(),
        column.name() + " " + uploader.id(),
        file.toString());
  }

  /** A file that the viewer uploaded for this column and that no row has yet; null if none. */
  public static @Nullable JsonNode pending(
      Sql sql, Model model, Column column, Viewer viewer, String key) {
    if (!KEY.matcher(key).matches()) {
      return null;
    }
    return sql
        .documents(
            Statement.of(
                "select description::text from inlay_files where key = ? and type = ? and uploader = ?"
                    + " and row_id is null and expires > now() for update",
                key,
                model.id(),
                column.name() + " " + viewer.id()))
        .stream()
        .findFirst()
        .orElse(null);
  }

  /** Lets go of a row's files that neither it nor any of its versions names. */
  public static void releaseUnnamed(Write write) {
    if (!write.model().type().columnsOf(Kind.FILE).isEmpty()) {
      write
          .batch()
          .sql()
          .run(
              "update inlay_files f set expires = now() where type = ? and row_id = ? and expires is null"
                  + " and strpos(?, f.key) = 0 and not exists(select 1 from inlay_history h"
                  + " where h.type = f.type and h.row_id = f.row_id and strpos(h.data::text, f.key) > 0)",
              write.model().id(),
              write.key(),
              write.isGone() ? "" : write.row().toString());
    }
  }

  static void update(Write write) {
    Sql sql = write.batch().sql();
    List<Column> columns = write.model().type().columnsOf(Kind.FILE);
    List<Column> changed = columns.stream().filter(column -> write.changes(column.name())).toList();
    for (Column column : changed) {
      sql.run(
          "update inlay_files set expires = null, row_id = ? where key = ?",
          write.key(),
          write.row().path(column.name()).path("key").textValue());
    }
    if (write.isGone() || (write.before() != null && !changed.isEmpty())) {
      releaseUnnamed(write);
    }
  }
}
