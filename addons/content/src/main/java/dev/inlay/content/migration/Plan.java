package dev.inlay.content.migration;

import dev.inlay.content.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** What one database has to do, and what to ask it first. */
public record Plan(List<String> statements, List<Doubt> doubts) {

  /**
   * Something that is so if a query, of the tables as they are now, finds a row.
   *
   * @param confirmable true for a loss of data; false for what can't be done at all
   */
  public record Doubt(String table, String condition, String message, boolean confirmable) {
    Statement query() {
      return Statement.of("select 1 from " + table + " where " + condition);
    }
  }

  Plan() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  void add(String statement) {
    statements.add(statement);
  }
}
