package dev.inlay.pages.files;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.service.QuietLog;
import io.vertx.core.Future;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Remembers the templates and stylesheets that addons use. No page waits for it. */
@Singleton
public final class SeenFiles {
  private static final QuietLog LOG = new QuietLog(SeenFiles.class);
  private static final Duration DEADLINE = Duration.ofSeconds(10);
  private static final int MAX_FOR_ADDON = 500;
  private static final int MAX_SOURCE = 256 * 1024;
  private static final int MAX_WRITING = 32;

  /** A path in a theme, and the template that a view brought along; empty if it brought none. */
  public record Seen(String addon, String path, String source) {}

  private final Pool database;
  private final AtomicInteger writing = new AtomicInteger();
  private final Cache<String, Integer> noted = Caffeine.newBuilder().maximumSize(20_000).build();

  SeenFiles(Pool database) {
    this.database = database;
  }

  public void note(String addon, String path, @Nullable String source) {
    String kept = source == null || source.length() > MAX_SOURCE ? "" : source;
    Integer hash = kept.hashCode();
    if (hash.equals(noted.getIfPresent(path)) || writing.get() >= MAX_WRITING) {
      return;
    }
    noted.put(path, hash);
    writing.incrementAndGet();
    database
        .preparedQuery(
            "insert into addon_file select $1, $2, $3 where (select count(*) from addon_file where addon = $1 and path <> $2) < "
                + MAX_FOR_ADDON
                + " on conflict (addon, path) do update set source = excluded.source")
        .execute(Tuple.of(addon, path, kept.replace("\0", "")))
        .ifNoItem()
        .after(DEADLINE)
        .fail()
        .eventually(
            () -> {
              writing.decrementAndGet();
            })
        .subscribe()
        .with(done -> {}, failure -> LOG.warn("An addon's file was not noted: " + failure, "none"));
  }

  /** All of them, without their sources. */
  public Future<List<Seen>> all() {
    return read("select addon, path, '' from addon_file", Tuple.tuple());
  }

  /** The template that a view brought along; empty if none did. */
  public Future<String> sourceOf(String addon, String path) {
    return read(
            "select addon, path, source from addon_file where addon = $1 and path = $2",
            Tuple.of(addon, path))
        .map(rows -> rows.isEmpty() ? "" : rows.get(0).source());
  }

  private Future<List<Seen>> read(String query, Tuple values) {
    return Futures.here(
        database
            .preparedQuery(query)
            .execute(values)
            .ifNoItem()
            .after(DEADLINE)
            .fail()
            .map(
                rows -> {
                  List<Seen> seen = new ArrayList<>();
                  for (Row row : rows) {
                    seen.add(new Seen(row.getString(0), row.getString(1), row.getString(2)));
                  }
                  return seen;
                })
            .subscribeAsCompletionStage());
  }
}
