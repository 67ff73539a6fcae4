package dev.inlay.search.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.search.index.Engine;
import dev.inlay.search.index.Index;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps indexes in a cluster.
 *
 * @param alias the published index's name. It also starts the names of all of this site's indexes.
 */
public record OpenSearchEngine(Cluster cluster, String alias) implements Engine {
  /** Stands between the alias and the rest of an index's name. No alias may hold it. */
  private static final String SEPARATOR = ".";

  public OpenSearchEngine {
    if (!Names.SLUG.matcher(alias).matches()) {
      throw new IllegalArgumentException(
          "inlay.search.opensearch.index is '" + alias + "', expected " + Names.SLUG_EXPECTED);
    }
  }

  @Override
  public @Nullable Index published() throws IOException {
    for (Map.Entry<String, JsonNode> index : indexes().properties()) {
      if (index.getValue().path("aliases").has(alias)) {
        return hasLostShards(index.getKey()) ? null : new OpenSearchIndex(this, index.getKey());
      }
    }
    return null;
  }

  /** Whether a primary shard has failed for good, rather than being on its way back. */
  private boolean hasLostShards(String index) throws IOException {
    for (JsonNode shard :
        cluster
            .call("GET", "/_cluster/state/routing_table/" + index, null)
            .findParents("primary")) {
      if (shard.path("primary").asBoolean()
          && shard
              .at("/unassigned_info/allocation_status")
              .asText()
              .equals("no_valid_shard_copy")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Index create(String name) throws IOException {
    String index = alias + SEPARATOR + name;
    if (indexes().has(index) && hasLostShards(index)) {
      cluster.call("DELETE", "/" + index, null);
    }
    try {
      cluster.call(
          "PUT",
          "/" + index,
          Map.of(
              "settings", Map.of("auto_expand_replicas", "0-1"),
              "aliases", Map.of(OpenSearchIndex.writeAlias(index), Map.of()),
              "mappings", Sources.mappings()));
    } catch (Cluster.Refusal refusal) {
      if (!String.valueOf(refusal.getMessage()).contains("resource_already_exists_exception")) {
        throw refusal;
      }
    }
    return new OpenSearchIndex(this, index);
  }

  void publish(String index) throws IOException {
    List<Object> actions = new ArrayList<>();
    actions.add(Map.of("add", Map.of("index", index, "alias", alias)));
    for (Map.Entry<String, JsonNode> other : indexes().properties()) {
      if (!other.getKey().equals(index)) {
        actions.add(Map.of("remove_index", Map.of("index", other.getKey())));
      }
    }
    cluster.call("POST", "/_aliases", Map.of("actions", actions));
  }

  private JsonNode indexes() throws IOException {
    return cluster.call("GET", "/" + alias + SEPARATOR + "*/_alias", null);
  }
}
