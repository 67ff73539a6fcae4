package dev.inlay.e2e.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Stack;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** PostgreSQL's full-text search with a GIN index, in a table of its own on the stack's server. */
final class PostgresSearcher implements Searcher {
  private static final int BATCH = 1_000;

  // Rows stay whole and uncompressed, so that ranking reads each vector with no further step.
  private static final String SET_UP =
      """
      set work_mem = '64MB';
      set jit = off;
      set plan_cache_mode = force_custom_plan;
      create table bench_article (
        id integer primary key, title text, body text, access text,
        words tsvector generated always as
          (setweight(to_tsvector('english', title), 'A') || to_tsvector('english', body)) stored
      ) with (toast_tuple_target = 8160);
      create index bench_words on bench_article using gin (words)
      """;
  private static final String SEARCH =
      """
      select total, title, ts_headline('english', body, to_tsquery('english', ?))
      from (
        select id, ts_rank(words, to_tsquery('english', ?)) as rank, count(*) over () as total
        from bench_article
        where words @@ to_tsquery('english', ?) and access = 'public'
        order by rank desc limit 10
      ) as best join bench_article using (id)
      order by rank desc
      """;

  private final JsonNode server = Stack.process("postgres");
  private final Connection connection;

  PostgresSearcher() throws SQLException {
    connection =
        DriverManager.getConnection(
            "jdbc:postgresql://127.0.0.1:"
                + server.path("port")
                + "/postgres?reWriteBatchedInserts=true&socketTimeout=600",
            "postgres",
            Stack.secret("database.postgres"));
    run("drop table if exists bench_article");
    run(SET_UP);
  }

  @Override
  public String name() {
    return "PostgreSQL";
  }

  @Override
  public long pid() {
    return server.path("pid").asLong();
  }

  @Override
  public void add(List<Corpus.Article> articles) throws SQLException {
    try (PreparedStatement insert =
        connection.prepareStatement("insert into bench_article values (?, ?, ?, ?)")) {
      for (Corpus.Article article : articles) {
        insert.setInt(1, article.id());
        insert.setString(2, article.title());
        insert.setString(3, article.body());
        insert.setString(4, article.access());
        insert.addBatch();
        if (article.id() % BATCH == BATCH - 1) {
          insert.executeBatch();
        }
      }
      insert.executeBatch();
    }
  }

  @Override
  public void settle() throws SQLException {
    run("vacuum analyze bench_article");
    run("checkpoint");
  }

  @Override
  public long search(Corpus.Ask ask) throws SQLException {
    try (PreparedStatement search = connection.prepareStatement(SEARCH)) {
      for (int i = 1; i <= 3; i++) {
        search.setString(i, ask.tsquery());
      }
      try (ResultSet hits = search.executeQuery()) {
        return hits.next() ? hits.getLong("total") : 0;
      }
    }
  }

  private void run(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  @Override
  public void close() throws SQLException {
    try (connection) {
      run("drop table bench_article");
    }
  }
}
