package dev.inlay.content.provider;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.catalog.Catalog;
import dev.inlay.content.catalog.Catalogs;
import dev.inlay.content.catalog.Chores;
import dev.inlay.content.catalog.Installer;
import dev.inlay.content.http.Call;
import dev.inlay.content.http.Reply;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Declaration;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Schema;
import dev.inlay.content.sql.Connections;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Names;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Answers the registry. */
@Singleton
final class Provider {
  private enum Action {
    PREVIEW,
    APPLY,
    REMOVE
  }

  private final Installer installer;
  private final Catalogs catalogs;
  private final Connections connections;

  Provider(Installer installer, Catalogs catalogs, Connections connections) {
    this.installer = installer;
    this.catalogs = catalogs;
    this.connections = connections;
  }

  Reply change(Call call) {
    Field body = Field.root(call.body().json());
    Action action = body.get("action").oneOf(Action.class);
    String addon = body.get("addon").matching(Names.SLUG, Names.SLUG_EXPECTED);
    Installer.Order order =
        new Installer.Order(
            addon,
            body.get("version").text(""),
            action == Action.REMOVE || !body.get("schema").isPresent()
                ? null
                : declaration(addon, body),
            action == Action.PREVIEW,
            body.get("confirm").flag(false),
            action == Action.REMOVE && body.get("purge").flag(false));
    body.check();
    Installer.Outcome outcome = installer.run(order);
    ObjectNode answer = Json.tree(Map.of("sql", outcome.sql(), "losses", outcome.losses()));
    if (order.declaration() != null) {
      Schema schema = requireNonNull(outcome.catalog().schemas().get(addon));
      answer.set("merged", schema.merged());
      answer.set("origins", Json.tree(schema.origins()));
      answer.setAll(Contribution.of(outcome.catalog().models(), outcome.catalog().modelsOf(addon)));
    }
    return Reply.json(200, answer);
  }

  /**
   * It keeps only the supplied behaviours that it may use, so that others' coming and going is no
   * change.
   */
  private static Declaration declaration(String addon, Field body) {
    JsonNode schema = body.get("schema").node();
    JsonNode override =
        body.get("override").isPresent() ? body.get("override").node() : Nodes.object();
    ObjectNode supplied = Nodes.object();
    for (JsonNode document : List.of(schema, override)) {
      for (JsonNode object : document.path("objects")) {
        JsonNode used = object.path("behaviors");
        Stream.concat(Nodes.names(used).stream(), used.valueStream().map(JsonNode::asText))
            .filter(body.get("behaviors").node()::has)
            .forEach(name -> supplied.set(name, body.get("behaviors").node().get(name)));
      }
    }
    Declaration declaration =
        new Declaration(
            addon,
            schema,
            override,
            body.get("requires").items().stream().map(Field::text).toList(),
            supplied);
    // As it will be read back, so that the two compare equal.
    return Json.read(Json.write(declaration), Declaration.class);
  }

  Reply reindex(Call call) {
    String addon = call.body().json().path("data").path("addon").textValue();
    Catalog catalog = catalogs.current();
    Chores.reindex(
        connections.sql(ContentType.DEFAULT_CONNECTION),
        addon == null ? catalog.models().byId().values() : catalog.modelsOf(addon));
    return Reply.empty(204);
  }
}
