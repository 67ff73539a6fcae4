package dev.inlay.content.catalog;

import dev.inlay.content.behavior.Publishable;
import dev.inlay.content.behavior.Searchable;
import dev.inlay.content.row.Batch;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Models;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Store;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.setup.Loop;
import dev.inlay.content.sql.Connections;
import dev.inlay.content.sql.Sql;
import dev.inlay.content.sql.Statement;
import dev.inlay.content.sql.Transaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;

/** Work that no call waits for. Replicas share it through row locks. */
@Singleton
public final class Chores {
  private static final String REINDEX = "reindex ";
  private static final int GROUP = 200;

  private final Connections connections;
  private final Catalogs catalogs;
  private final Store store;
  private final Loop loop = new Loop("content-chores", Duration.ofSeconds(1), this::round);

  Chores(Connections connections, Catalogs catalogs, Store store) {
    this.connections = connections;
    this.catalogs = catalogs;
    this.store = store;
  }

  /** Has every row of the searchable ones among some types sent to search again. */
  public static void reindex(Sql home, Collection<Model> models) {
    models.stream()
        .filter(model -> model.behavior(Searchable.class).isPresent())
        .forEach(model -> Catalogs.setState(home, REINDEX + model.id(), ""));
  }

  void start(@Observes StartupEvent event) {
    loop.start();
  }

  void stop(@Observes ShutdownEvent event) {
    loop.stop();
  }

  private boolean round() {
    Models models = catalogs.current().models();
    Loop.each(models.byId().values(), model -> publishDue(models, model));
    return Loop.each(
        connections
            .sql(ContentType.DEFAULT_CONNECTION)
            .texts("select name from inlay_state where name like '" + REINDEX + "%'"),
        this::reindexSome);
  }

  private boolean publishDue(Models models, Model model) {
    Publishable behavior = model.behavior(Publishable.class).orElse(null);
    if (behavior != null && behavior.hasDue(store.reads(model), model)) {
      try (Batch batch = store.begin(models, model, Viewer.SYSTEM)) {
        behavior.publishDue(batch, model);
        batch.commit();
      }
    }
    return false;
  }

  /** A job's value is the last key that was sent, so a restart goes on from there. */
  private boolean reindexSome(String job) {
    try (Transaction home = connections.begin(ContentType.DEFAULT_CONNECTION)) {
      // A migration holds tables and then wants this job; this holds the job and then wants a
      // table.
      if (!home.finds(
          Statement.of(
              "select 1 where pg_try_advisory_xact_lock_shared(hashtext('inlay migration'))"))) {
        return false;
      }
      List<String> after =
          home.texts("select value from inlay_state where name = ? for update skip locked", job);
      if (after.isEmpty()) {
        return false;
      }
      Models models = catalogs.read(home).models();
      Model model = models.byId().get(job.substring(REINDEX.length()));
      List<String> sent = model == null ? List.of() : send(models, model, after.get(0));
      if (sent.size() < GROUP) {
        home.run("delete from inlay_state where name = ?", job);
      } else {
        Catalogs.setState(home, job, sent.get(GROUP - 1));
      }
      home.commit();
      return true;
    }
  }

  private List<String> send(Models models, Model model, String after) {
    Scope scope = new Scope(model, Viewer.SYSTEM);
    String key = scope.column(model.type().key());
    Statement rest =
        after.isEmpty()
            ? Statement.TRUE
            : scope.value(model.type().key(), after).within(key + " > ", "");
    try (Batch batch = store.begin(models, model, Viewer.SYSTEM)) {
      List<String> keys =
          batch
              .sql()
              .texts(
                  scope
                      .from(List.of(rest))
                      .within(
                          "select " + key + "::text",
                          " order by " + key + " limit " + GROUP + " for share"));
      Searchable.send(batch, model, keys);
      batch.commit();
      return keys;
    }
  }
}
