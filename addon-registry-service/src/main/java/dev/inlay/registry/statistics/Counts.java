package dev.inlay.registry.statistics;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.CallCounts;
import dev.inlay.kit.store.Store;
import dev.inlay.registry.catalog.Release;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;

/** Stores and sums the counts. They take no turn with other writes, and make no revision. */
@Singleton
public final class Counts {
  /** Health is judged on this many minutes, the present one among them. */
  public static final int HEALTH_MINUTES = 5;

  static final int KEPT_MINUTES = 24 * 60;
  private static final Duration PRUNE_EVERY = Duration.ofMinutes(10);

  private static final String ADD_CALLS =
      """
      insert into call_count as held
      select ?1, addon, revision, version, calls, errors, millis
      from json_to_recordset(cast(cast(?2 as text) as json))
        as given (addon text, revision bigint, version text, calls bigint, errors bigint, millis bigint)
      order by addon, revision
      on conflict (addon, revision, minute) do update
      set calls = held.calls + excluded.calls, errors = held.errors + excluded.errors,
        millis = held.millis + excluded.millis""";

  private static final String ADD_TRAFFIC =
      """
      insert into traffic_count as held values (?1, ?2, ?3, ?4, ?5)
      on conflict (minute) do update
      set hits = held.hits + excluded.hits, stale = held.stale + excluded.stale,
        misses = held.misses + excluded.misses, errors = held.errors + excluded.errors""";

  private static final String SUMS =
      "cast(coalesce(sum(calls), 0) as bigint) as calls, cast(coalesce(sum(errors), 0) as bigint) as errors, cast(coalesce(sum(millis), 0) as bigint) as millis";

  private final Store store;

  Counts(Store store) {
    this.store = store;
  }

  void start(@Observes StartupEvent event, Vertx vertx) {
    vertx.setPeriodic(
        PRUNE_EVERY.toMillis(),
        timer ->
            Stream.of("call_count", "traffic_count")
                .forEach(
                    table ->
                        update(
                            "delete from " + table + " where minute < ?1",
                            minute() - 2 * KEPT_MINUTES)));
  }

  /** A version's calls in the last {@link #HEALTH_MINUTES}. */
  public Future<Health> health(Release release) {
    return rows(
            "select "
                + SUMS
                + " from call_count where addon = ?1 and revision = ?2 and minute > ?3",
            release.manifest().name(),
            release.revision(),
            minute() - HEALTH_MINUTES)
        .map(rows -> rows.get(0))
        .map(row -> Health.of(number(row, 0), number(row, 1), number(row, 2)));
  }

  Future<Integer> add(CallCounts report) {
    return update(ADD_CALLS, minute(), Json.write(report.counts()));
  }

  Future<Integer> add(Traffic traffic) {
    return update(
        ADD_TRAFFIC, minute(), traffic.hits(), traffic.stale(), traffic.misses(), traffic.errors());
  }

  /** The last minutes, the present one among them. */
  Future<Statistics> last(int minutes) {
    Series series = new Series(minute(), minutes);
    return rows(
            "select minute, hits, stale, misses, errors from traffic_count where minute >= ?1",
            series.first())
        .onSuccess(
            rows ->
                rows.forEach(
                    row ->
                        series.add(
                            number(row, 0),
                            new Traffic(
                                number(row, 1), number(row, 2), number(row, 3), number(row, 4)))))
        .compose(
            traffic ->
                rows(
                    "select min(minute), addon, version, "
                        + SUMS
                        + " from call_count where minute >= ?1 group by addon, version, (minute - ?1) / ?2",
                    series.first(),
                    (long) series.step()))
        .map(
            rows -> {
              rows.forEach(
                  row ->
                      series.add(
                          number(row, 0),
                          new CallCounts.Count(
                              (String) row[1],
                              (String) row[2],
                              0,
                              number(row, 3),
                              number(row, 4),
                              number(row, 5))));
              return series.statistics();
            });
  }

  private Future<Integer> update(String sql, Object... values) {
    return store.detached(
        () -> store.read(session -> bind(session.createNativeQuery(sql), values).executeUpdate()));
  }

  private Future<List<Object[]>> rows(String sql, Object... values) {
    return store.detached(
        () ->
            store.read(
                session -> bind(session.<Object[]>createNativeQuery(sql), values).getResultList()));
  }

  private static <T> Mutiny.Query<T> bind(Mutiny.Query<T> query, Object... values) {
    for (int i = 0; i < values.length; i++) {
      query.setParameter(i + 1, values[i]);
    }
    return query;
  }

  private static long number(Object[] row, int column) {
    return ((Number) row[column]).longValue();
  }

  private static long minute() {
    return Instant.now().getEpochSecond() / 60;
  }
}
