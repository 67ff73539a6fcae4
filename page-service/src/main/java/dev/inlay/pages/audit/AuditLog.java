package dev.inlay.pages.audit;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AuditLine;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.Requests;
import dev.inlay.kit.service.QuietLog;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The stored lines. */
@Singleton
public final class AuditLog {
  private static final QuietLog LOG = new QuietLog(AuditLog.class);
  private static final Duration DEADLINE = Duration.ofSeconds(10);
  private static final Duration TRIM_EVERY = Duration.ofMinutes(1);

  /** How much of the log is kept. */
  @ConfigMapping(prefix = "inlay.audit")
  public interface Settings {
    @WithDefault("365d")
    Duration maxAge();

    @WithDefault("1000000")
    long maxLines();
  }

  private final Pool database;
  private final Settings settings;

  AuditLog(Pool database, Settings settings) {
    this.database = database;
    this.settings = settings;
  }

  void start(@Observes StartupEvent event, Vertx vertx) {
    vertx.setPeriodic(TRIM_EVERY.toMillis(), timer -> trim());
  }

  /** Stores a line, and gives its number. */
  public Uni<Long> add(AuditLine line) {
    return run(
            "insert into audit_line (user_id, user_name, path, line) values ($1, $2, $3, $4) returning number",
            Tuple.of(
                storable(line.user()),
                storable(line.userName()),
                storable(line.path()),
                Json.write(line)))
        .map(rows -> rows.iterator().next().getLong("number"));
  }

  /**
   * One page of the log, newest first.
   *
   * @param user an id or a name; empty for anyone
   * @param path what a line's path starts with
   */
  public Uni<Listing<AuditLine>> list(String user, String path, long before, int count) {
    return run(
            "select number, line from audit_line where number < $1 and ($2 = '' or $2 in (user_id, user_name)) and starts_with(path, $3) order by number desc limit $4",
            Tuple.of(before, storable(user), storable(path), count + 1L))
        .map(
            rows ->
                Requests.page(
                    StreamSupport.stream(rows.spliterator(), false).toList(),
                    count,
                    row -> row.getLong("number").toString(),
                    row -> Json.read(row.getString("line"), AuditLine.class)));
  }

  private void trim() {
    run(
            "delete from audit_line where received < now() - $1::bigint * interval '1 second' or number <= (select max(number) from audit_line) - $2",
            Tuple.of(settings.maxAge().toSeconds(), settings.maxLines()))
        .subscribe()
        .with(deleted -> {}, failure -> LOG.warn("Can't trim the audit log: " + failure, "none"));
  }

  /** PostgreSQL's text can't hold a NUL. */
  private static String storable(@Nullable String text) {
    return text == null ? "" : text.replace('\0', '\uFFFD');
  }

  private Uni<RowSet<Row>> run(String sql, Tuple values) {
    return database
        .preparedQuery(sql)
        .execute(values)
        .ifNoItem()
        .after(DEADLINE)
        .failWith(() -> new ProblemException(503, "The database did not answer in time."));
  }
}
