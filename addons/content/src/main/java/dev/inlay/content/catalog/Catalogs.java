package dev.inlay.content.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.content.behavior.Supplied;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Declaration;
import dev.inlay.content.sql.Connections;
import dev.inlay.content.sql.Sql;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.json.Json;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives the current catalog. */
@Singleton
public final class Catalogs {
  private final Connections connections;
  private final Supplied.Caller caller;
  private volatile @Nullable Catalog known;

  Catalogs(Connections connections, Platform platform) {
    this.connections = connections;
    this.caller = platform::behavior;
  }

  /** It costs one small query, unless a schema has changed. */
  public Catalog current() {
    return read(connections.sql(ContentType.DEFAULT_CONNECTION));
  }

  /** The revision is read first, so the declarations are at least as new as it says. */
  Catalog read(Sql sql) {
    String revision =
        String.join("", sql.texts("select value from inlay_state where name = 'revision'"));
    Catalog catalog = known;
    if (catalog == null || !catalog.revision().equals(revision)) {
      Map<String, Catalog.Entry> entries = new TreeMap<>();
      for (JsonNode row :
          sql.documents(Statement.of("select to_json(s)::text from inlay_schemas s"))) {
        entries.put(
            row.path("addon").asText(),
            new Catalog.Entry(
                Json.read(row.path("declaration").asText(), Declaration.class),
                row.path("installed").asBoolean()));
      }
      catalog = Catalog.of(revision, entries, caller);
      known = catalog;
    }
    return catalog;
  }

  /** The catalog with one addon's entry replaced, or with null, left out. */
  Catalog with(Catalog catalog, String addon, Catalog.@Nullable Entry entry) {
    Map<String, Catalog.Entry> entries = new TreeMap<>(catalog.entries());
    entries.compute(addon, (name, old) -> entry);
    return Catalog.of(UUID.randomUUID().toString(), entries, caller);
  }

  static void store(Sql sql, Catalog catalog, String addon) {
    Catalog.Entry entry = catalog.entries().get(addon);
    sql.run("delete from inlay_schemas where addon = ?", addon);
    if (entry != null) {
      sql.run(
          "insert into inlay_schemas values (?, ?, " + entry.installed() + ")",
          addon,
          Json.write(entry.declaration()));
    }
    setState(sql, "revision", catalog.revision());
  }

  static void setState(Sql sql, String name, String value) {
    sql.run(
        "insert into inlay_state values (?, ?) on conflict (name) do update set value = excluded.value",
        name,
        value);
  }
}
