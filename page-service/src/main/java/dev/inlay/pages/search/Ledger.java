package dev.inlay.pages.search;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What search has been sent of each page. An empty digest means that it is unsent. All replicas
 * share it, and its methods block.
 */
@Singleton
final class Ledger {

  private static final Duration DEADLINE = Duration.ofSeconds(20);

  // Versions follow the clock, so that they still rise after the database is restored.
  private static final String CLAIM =
      """
      insert into search_page as held (id, digest, revision, version)
      select id, '', $2, (extract(epoch from clock_timestamp()) * 1000)::bigint
      from unnest($1::text[]) as id order by id
      on conflict (id) do update
        set digest = '', revision = excluded.revision,
            version = greatest(held.version + 1, excluded.version)
        where held.revision <= excluded.revision
      returning id, version
      """;

  private static final String CONFIRM =
      """
      update search_page as held set digest = sent.digest
      from unnest($1::text[], $2::bigint[], $3::text[]) as sent (id, version, digest)
      where held.id = sent.id and held.version = sent.version
      """;

  private final Pool database;

  Ledger(Pool database) {
    this.database = database;
  }

  /** The digest of what was last acknowledged, by id. */
  Map<String, String> digests() {
    Map<String, String> digests = new HashMap<>();
    run("select id, digest from search_page", Tuple.tuple())
        .forEach(row -> digests.put(row.getString("id"), row.getString("digest")));
    return digests;
  }

  /** New versions for those pages that no replica has sent from a newer site than this one. */
  Map<String, Long> claim(Collection<String> ids, long revision) {
    Map<String, Long> versions = new HashMap<>();
    for (Row row :
        run(CLAIM, Tuple.tuple().addArrayOfString(ids.toArray(String[]::new)).addLong(revision))) {
      versions.put(row.getString("id"), row.getLong("version"));
    }
    return versions;
  }

  /** Notes that these versions arrived. One that was claimed again meanwhile stays unsent. */
  void confirm(Map<String, Long> versions, Map<String, String> digests) {
    String[] ids = versions.keySet().toArray(String[]::new);
    run(
        CONFIRM,
        Tuple.tuple()
            .addArrayOfString(ids)
            .addArrayOfLong(Stream.of(ids).map(versions::get).toArray(Long[]::new))
            .addArrayOfString(Stream.of(ids).map(digests::get).toArray(String[]::new)));
  }

  /** Marks every page as unsent, and gives their number. This one doesn't block. */
  Uni<Integer> forgetAll() {
    return database
        .query("update search_page set digest = '', version = version + 1")
        .execute()
        .map(RowSet::rowCount)
        .ifNoItem()
        .after(DEADLINE)
        .fail();
  }

  private RowSet<Row> run(String sql, Tuple arguments) {
    return database.preparedQuery(sql).execute(arguments).await().atMost(DEADLINE);
  }
}
