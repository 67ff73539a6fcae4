package dev.inlay.search.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.search.document.Document;
import dev.inlay.search.index.Checkpoint;
import dev.inlay.search.index.Found;
import dev.inlay.search.index.Index;
import dev.inlay.search.index.Label;
import dev.inlay.search.index.Search;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One index in the cluster. A document's rank is its version there. */
final class OpenSearchIndex implements Index {
  private static final Duration SEARCH = Duration.ofSeconds(5);
  private static final Duration BULK = Duration.ofSeconds(60);

  /** The checkpoint is a document with no labels, which no query finds. */
  private static final String CHECKPOINT = "checkpoint";

  private final OpenSearchEngine engine;
  private final Cluster cluster;
  private final String name;
  private final String path;

  OpenSearchIndex(OpenSearchEngine engine, String name) {
    this.engine = engine;
    this.cluster = engine.cluster();
    this.name = name;
    this.path = "/" + writeAlias(name);
  }

  static String writeAlias(String index) {
    return index + ".in";
  }

  @Override
  public Map<String, Long> ranks(Collection<String> keys) throws IOException {
    List<String> asked = List.copyOf(keys);
    JsonNode found =
        cluster
            .call(
                "POST",
                path + "/_mget?_source=false",
                Map.of("ids", asked.stream().map(Sources::id).toList()))
            .path("docs");
    Map<String, Long> ranks = new HashMap<>();
    for (int i = 0; i < asked.size(); i++) {
      if (found.path(i).has("error")) {
        throw new IOException(
            "OpenSearch can't read " + name + ": " + found.path(i).at("/error/reason").asText());
      }
      if (found.path(i).path("found").asBoolean()) {
        ranks.put(asked.get(i), found.path(i).path("_version").asLong());
      }
    }
    return ranks;
  }

  @Override
  public Map<Document, String> put(Collection<Document> documents) throws IOException {
    List<Document> sent = List.copyOf(documents);
    StringBuilder lines = new StringBuilder();
    for (Document document : sent) {
      Map<String, Object> action =
          Map.of(
              "_id",
              Sources.id(document.key()),
              "version",
              document.rank(),
              "version_type",
              "external_gte");
      lines.append(Json.write(Map.of("index", action))).append('\n');
      lines.append(Json.write(Sources.of(document))).append('\n');
    }
    JsonNode items =
        cluster
            .send("POST", path + "/_bulk?require_alias=true", lines.toString(), BULK)
            .path("items");
    Map<Document, String> refused = new HashMap<>();
    for (int i = 0; i < sent.size(); i++) {
      int status = items.path(i).at("/index/status").asInt();
      String reason = items.path(i).at("/index/error/reason").asText();
      if (status == 400) {
        refused.put(sent.get(i), reason);
      } else if (status / 100 != 2 && status != 409) {
        // A 409 is no failure: another replica has already written a newer copy.
        throw new IOException("OpenSearch answered " + status + " for a document: " + reason);
      }
    }
    return refused;
  }

  @Override
  public void refresh() throws IOException {
    cluster.call("POST", path + "/_refresh", null);
  }

  @Override
  public void save(Checkpoint checkpoint) throws IOException {
    cluster.call(
        "PUT",
        path + "/_doc/" + CHECKPOINT + "?require_alias=true",
        Map.of(Sources.JSON, Json.write(checkpoint)));
  }

  @Override
  public @Nullable Checkpoint saved() throws IOException {
    try {
      return Json.read(
          cluster.call("GET", path + "/_source/" + CHECKPOINT, null).path(Sources.JSON).asText(),
          Checkpoint.class);
    } catch (Cluster.Refusal refusal) {
      if (refusal.status != 404) {
        throw refusal;
      }
      return null;
    }
  }

  @Override
  public void publish() throws IOException {
    engine.publish(name);
  }

  @Override
  public void check() throws IOException {
    cluster.call("GET", path + "/_source/" + CHECKPOINT, null);
  }

  @Override
  public Found search(Search search) throws IOException {
    JsonNode answer =
        cluster.send(
            "POST",
            "/" + engine.alias() + "/_search?timeout=4s",
            Json.write(Dsl.of(search)),
            SEARCH);
    Map<Label, Map<String, Long>> facets = new EnumMap<>(Label.class);
    for (Map.Entry<String, JsonNode> facet : answer.path("aggregations").properties()) {
      facets.put(
          Label.valueOf(facet.getKey()),
          facet
              .getValue()
              .path("buckets")
              .valueStream()
              .collect(
                  Collectors.toMap(
                      bucket -> bucket.path("key").asText(),
                      bucket -> bucket.path("doc_count").asLong())));
    }
    return new Found(
        answer.at("/hits/total/value").asLong(),
        answer
            .at("/hits/hits")
            .valueStream()
            .map(hit -> Json.read(hit.path("_source").path(Sources.JSON).asText(), Document.class))
            .toList(),
        facets);
  }

  @Override
  public void close() {}
}
