package dev.inlay.registry.events;

import dev.inlay.contracts.problem.ProblemException;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.Tuple;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Runs statements. Queues use the plain client, since no work on them is an addon's revision. */
final class Sql {
  private static final Duration DEADLINE = Duration.ofSeconds(20);

  private Sql() {}

  static Uni<RowSet<Row>> run(SqlClient client, String statement, Tuple values) {
    return client.preparedQuery(statement).execute(values);
  }

  static <T> Uni<List<T>> list(
      SqlClient client, String statement, Tuple values, Function<Row, T> reader) {
    return run(client, statement, values)
        .map(
            rows -> {
              List<T> read = new ArrayList<>();
              for (Row row : rows) {
                read.add(reader.apply(row));
              }
              return read;
            });
  }

  /** Does one piece of work after another. */
  static <T> Uni<Void> each(Collection<T> items, Function<T, Uni<?>> work) {
    Uni<Void> done = Uni.createFrom().voidItem();
    for (T item : items) {
      done = done.call(() -> work.apply(item));
    }
    return done;
  }

  /** Gives up the wait, but never the work, which runs on to its own commit or rollback. */
  static <T> Uni<T> bounded(Uni<T> work) {
    return Uni.createFrom()
        .<T>emitter(result -> work.subscribe().with(result::complete, result::fail))
        .ifNoItem()
        .after(DEADLINE)
        .failWith(
            () ->
                new ProblemException(
                    503, "The database did not answer in time. A write may still take effect."));
  }

  /** For a worker's thread. */
  static <T> T await(Uni<T> work) {
    return work.await().atMost(DEADLINE);
  }
}
