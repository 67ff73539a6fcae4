package dev.inlay.content.sql;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.content.schema.Nodes;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlClient;
import io.vertx.sqlclient.Tuple;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs statements, on a pool or inside a transaction. */
public class Sql {
  private final SqlClient client;
  private final Duration deadline;

  Sql(SqlClient client, Duration deadline) {
    this.client = client;
    this.deadline = deadline;
  }

  /** The number of rows that it touched. */
  public int run(Statement statement) {
    return execute(statement).rowCount();
  }

  public int run(String text, @Nullable String... values) {
    return run(Statement.of(text, values));
  }

  /** The first column, which must be text and not null, of each row. */
  public List<String> texts(Statement statement) {
    List<String> texts = new ArrayList<>();
    execute(statement).forEach(row -> texts.add(row.getString(0)));
    return texts;
  }

  public List<String> texts(String text, @Nullable String... values) {
    return texts(Statement.of(text, values));
  }

  /** The same, for a column of JSON as text. */
  public List<JsonNode> documents(Statement statement) {
    return texts(statement).stream().map(Nodes::parse).toList();
  }

  public long number(Statement statement) {
    return execute(statement).iterator().next().getLong(0);
  }

  public boolean finds(Statement statement) {
    return execute(statement.within("select exists(", ")")).iterator().next().getBoolean(0);
  }

  private RowSet<Row> execute(Statement statement) {
    return Waiting.on(
        statement.values().isEmpty()
            ? client.query(statement.text()).execute()
            : client
                .preparedQuery(statement.numbered())
                .execute(Tuple.from(statement.values().toArray())),
        deadline,
        "The database");
  }
}
