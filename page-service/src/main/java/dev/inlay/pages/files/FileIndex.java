package dev.inlay.pages.files;

import dev.inlay.kit.http.Buffers;
import dev.inlay.kit.service.Futures;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** All of a site's files: the folder's, and this replica's copy of those in the database. */
@Singleton
public final class FileIndex {
  private static final Duration DEADLINE = Duration.ofSeconds(60);

  /** The database's files, and how often they have changed since this replica started. */
  private record Stored(long changes, Map<String, SiteFile> byName) {}

  private final SiteFolder folder;
  private final Pool database;
  private volatile Stored stored = new Stored(0, Map.of());
  private volatile SiteFiles joined;

  FileIndex(SiteFolder folder, Pool database) {
    this.folder = folder;
    this.database = database;
    this.joined = folder.files();
  }

  public SiteFiles files() {
    SiteFiles known = joined;
    return known.revision() == folder.files().revision() + stored.changes() ? known : join();
  }

  /** Both counts only rise, so their sum changes whenever either does. */
  private synchronized SiteFiles join() {
    SiteFiles onDisk = folder.files();
    Stored held = stored;
    if (joined.revision() != onDisk.revision() + held.changes()) {
      NavigableMap<String, SiteFile> all = new TreeMap<>(onDisk.byName());
      all.putAll(held.byName());
      joined = new SiteFiles(onDisk.revision() + held.changes(), all);
    }
    return joined;
  }

  /** Reads what has changed in the database. Only one call may be under way. */
  public Future<Void> refresh() {
    return Futures.here(
        database
            .query("select name, fingerprint from site_file")
            .execute()
            .chain(this::fetchChanged)
            .ifNoItem()
            .after(DEADLINE)
            .fail()
            .invoke(now -> stored = now)
            .replaceWithVoid()
            .subscribeAsCompletionStage());
  }

  private Uni<Stored> fetchChanged(RowSet<Row> listed) {
    Stored before = stored;
    Map<String, SiteFile> now = new HashMap<>();
    List<String> changed = new ArrayList<>();
    for (Row row : listed) {
      SiteFile known = before.byName().get(SiteFiles.API + row.getString(0));
      if (known != null && known.fingerprint().equals(row.getString(1))) {
        now.put(known.name(), known);
      } else {
        changed.add(row.getString(0));
      }
    }
    if (changed.isEmpty()) {
      return Uni.createFrom()
          .item(
              now.size() == before.byName().size()
                  ? before
                  : new Stored(before.changes() + 1, now));
    }
    return database
        .preparedQuery("select name, fingerprint, content from site_file where name = any($1)")
        .execute(Tuple.tuple().addArrayOfString(changed.toArray(String[]::new)))
        .map(
            rows -> {
              for (Row row : rows) {
                byte[] content = row.getDelegate().getBuffer(2).getBytes();
                String name = SiteFiles.API + row.getString(0);
                now.put(
                    name,
                    new SiteFile(
                        name, content.length, 0, row.getString(1), null, Buffers.wrap(content)));
              }
              return new Stored(before.changes() + 1, now);
            });
  }
}
