package dev.inlay.content.sql;

import io.vertx.sqlclient.SqlConnection;
import java.time.Duration;

/** A transaction, which is rolled back when it is closed unless it was committed. */
public final class Transaction extends Sql implements AutoCloseable {
  private final SqlConnection connection;
  private boolean committed;

  Transaction(SqlConnection connection, Duration deadline) {
    super(connection, deadline);
    this.connection = connection;
  }

  public void commit() {
    run("commit");
    committed = true;
  }

  @Override
  public void close() {
    if (committed) {
      connection.close();
    } else {
      connection.query("rollback").execute().onComplete(either -> connection.close());
    }
  }
}
