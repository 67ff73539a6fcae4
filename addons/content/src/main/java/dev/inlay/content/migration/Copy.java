package dev.inlay.content.migration;

import dev.inlay.content.sql.Sql;
import dev.inlay.content.sql.Statement;
import java.util.List;

/** Moves a table's rows, and their records, from one database to another. */
final class Copy {
  private static final int BATCH = 500;

  private Copy() {}

  /** Whatever the target holds is left from a move that was cut off. */
  static void table(Table table, Sql from, Sql to) {
    from.run("lock table " + table.quoted() + " in exclusive mode");
    to.run("set constraints all deferred");
    rows(table.quoted(), "true", from, to);
    Planner.RECORDS.forEach(records -> rows(records, owned(table), from, to));
    table.slots().stream()
        .filter(Table.Slot::identity)
        .forEach(slot -> to.run(Alterations.resume(table, slot)));
  }

  static void forget(Table table, Sql sql) {
    sql.run("drop table " + table.quoted() + " cascade");
    sql.run("delete from inlay_tables where " + owned(table));
    Planner.RECORDS.forEach(
        records -> sql.run("delete from " + records + " where " + owned(table)));
  }

  private static String owned(Table table) {
    return "type = " + Statement.literal(table.id());
  }

  private static void rows(String table, String condition, Sql from, Sql to) {
    to.run("delete from " + table + " where " + condition);
    from.run(
        "declare moving cursor for select to_jsonb(t.*)::text from "
            + table
            + " t where "
            + condition);
    for (List<String> rows = next(from); !rows.isEmpty(); rows = next(from)) {
      to.run(
          "insert into %1$s select * from jsonb_populate_recordset(null::%1$s, ?::jsonb)"
              .formatted("public." + table),
          "[" + String.join(",", rows) + "]");
    }
    from.run("close moving");
  }

  private static List<String> next(Sql from) {
    return from.texts("fetch " + BATCH + " from moving");
  }
}
