package dev.inlay.content.sql;

import dev.inlay.content.schema.ContentType;
import dev.inlay.content.setup.Resources;
import dev.inlay.content.setup.Settings;
import dev.inlay.contracts.problem.ProblemException;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The databases that tables can be in, by name. */
@Singleton
public final class Connections {
  private static final Duration USUAL = Duration.ofSeconds(20);
  private static final Duration MARGIN = Duration.ofSeconds(2);

  private final Map<String, Pool> pools = new TreeMap<>();
  private final Set<String> prepared = ConcurrentHashMap.newKeySet();

  Connections(Vertx vertx, Pool usual, Settings settings) {
    pools.put(ContentType.DEFAULT_CONNECTION, usual);
    settings.connections().forEach((name, connection) -> pools.put(name, open(vertx, connection)));
  }

  private static Pool open(Vertx vertx, Settings.Connection connection) {
    PgConnectOptions options = PgConnectOptions.fromUri(connection.url());
    connection.username().ifPresent(options::setUser);
    connection.password().ifPresent(options::setPassword);
    options.addProperty("statement_timeout", String.valueOf(USUAL.toMillis()));
    options.addProperty("idle_in_transaction_session_timeout", "60000");
    options.addProperty("TimeZone", "UTC");
    return Pool.pool(vertx, options, new PoolOptions().setMaxSize(connection.maxSize()));
  }

  public Set<String> names() {
    return pools.keySet();
  }

  /** For statements that each stand alone. */
  public Sql sql(String name) {
    return new Sql(ready(name), USUAL.plus(MARGIN));
  }

  public Transaction begin(String name) {
    return begin(ready(name), USUAL, "begin");
  }

  /** For work whose statements, and the pauses between them, may each take this long. */
  public Transaction begin(String name, Duration each) {
    return begin(
        ready(name),
        each,
        "begin; set local statement_timeout = %1$d; set local idle_in_transaction_session_timeout = %1$d"
            .formatted(each.toMillis()));
  }

  private static Transaction begin(Pool pool, Duration each, String opening) {
    Future<SqlConnection> coming = pool.getConnection();
    try {
      Transaction transaction =
          new Transaction(Waiting.on(coming, USUAL, "The database"), each.plus(MARGIN));
      transaction.run(opening);
      return transaction;
    } catch (RuntimeException failed) {
      coming.onSuccess(late -> new Transaction(late, each).close());
      throw failed;
    }
  }

  /** Each database has its own outbox and records, so that they commit with its rows. */
  private Pool ready(String name) {
    Pool pool = pools.get(name);
    if (pool == null) {
      throw new ProblemException(
          503, "The connection " + name + " is not configured (inlay.content.connections).");
    }
    if (!prepared.contains(name)) {
      try (Transaction transaction = begin(pool, USUAL, "begin")) {
        transaction.run(Resources.text("/db/records.sql"));
        transaction.commit();
      }
      prepared.add(name);
    }
    return pool;
  }
}
