package dev.inlay.content.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.content.migration.Migration;
import dev.inlay.content.outbox.Message;
import dev.inlay.content.outbox.Outbox;
import dev.inlay.content.row.CacheTags;
import dev.inlay.content.row.Model;
import dev.inlay.content.schema.Clashes;
import dev.inlay.content.schema.Declaration;
import dev.inlay.content.sql.Connections;
import dev.inlay.content.sql.Sql;
import dev.inlay.contracts.problem.ProblemException;
import io.vertx.pgclient.PgException;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Previews and applies changes to an addon's schema. */
@Singleton
public final class Installer {

  /**
   * One change.
   *
   * @param declaration null to remove the addon's types
   * @param confirm whether data may be lost
   * @param purge whether a removal drops the tables
   */
  public record Order(
      String addon,
      String version,
      @Nullable Declaration declaration,
      boolean preview,
      boolean confirm,
      boolean purge) {}

  /** What a change does, and the catalog that it leads to. */
  public record Outcome(List<String> sql, List<String> losses, Catalog catalog) {}

  private final Connections connections;
  private final Catalogs catalogs;
  private final Outbox outbox;

  Installer(Connections connections, Catalogs catalogs, Outbox outbox) {
    this.connections = connections;
    this.catalogs = catalogs;
    this.outbox = outbox;
  }

  public Outcome run(Order order) {
    try (Migration migration = new Migration(connections)) {
      Catalog before = catalogs.read(migration.home());
      Catalog.Entry old = before.entries().get(order.addon());
      Catalog after = catalogs.with(before, order.addon(), entry(order, old));
      if (order.declaration() != null) {
        Agreement.check(after, order.addon(), connections.names());
      }
      migration.plan(before.types(), after.types());
      List<String> losses = migration.losses(!order.preview());
      if (!order.preview()) {
        if (!losses.isEmpty() && !order.confirm() && !order.purge()) {
          throw new ProblemException(
              409, "This would lose data, so it must be confirmed. " + String.join(" ", losses));
        }
        migration.run();
        if (!Objects.equals(old, after.entries().get(order.addon()))) {
          record(migration.home(), before, after, order.addon());
        }
        migration.commit();
        outbox.wake();
      }
      return new Outcome(migration.sql(), losses, after);
    } catch (PgException refused) {
      throw explain(refused);
    }
  }

  private static Catalog.@Nullable Entry entry(Order order, Catalog.@Nullable Entry old) {
    Declaration declaration = order.declaration();
    if (declaration == null) {
      return old == null || order.purge() ? null : new Catalog.Entry(old.declaration(), false);
    }
    if (old != null && !old.declaration().schema().equals(declaration.schema())) {
      Clashes.check(old.declaration(), declaration, order.version());
    }
    return new Catalog.Entry(declaration, true);
  }

  /** Who may see a row can have changed, so pages and search are both renewed. */
  private static void record(Sql sql, Catalog before, Catalog after, String addon) {
    Catalogs.store(sql, after, addon);
    List<Model> models =
        Stream.concat(before.modelsOf(addon).stream(), after.modelsOf(addon).stream()).toList();
    List<String> tags =
        models.stream().map(model -> CacheTags.ofType(model.id())).distinct().toList();
    if (!tags.isEmpty()) {
      Outbox.add(sql, List.of(Message.purge(tags)));
    }
    Chores.reindex(sql, models);
  }

  /** Errors of data, of constraints and of names are the schema's to mend. */
  private static RuntimeException explain(PgException refused) {
    String state = String.valueOf(refused.getSqlState());
    if (!state.matches("(22|23|2B|42|54|55).*")) {
      return refused;
    }
    return new ProblemException(
        409,
        ("Nothing was changed, as the database refused the migration: "
                + refused.getErrorMessage()
                + ". "
                + requireNonNullElse(refused.getDetail(), ""))
            .strip());
  }
}
