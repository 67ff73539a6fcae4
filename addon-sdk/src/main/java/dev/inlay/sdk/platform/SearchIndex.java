package dev.inlay.sdk.platform;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.text.Percent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Sends the addon's documents to the site's search. */
@Singleton
public final class SearchIndex {
  /** The type of the event that asks addons to send all their documents again. */
  public static final String REINDEX = "dev.inlay.search.reindex";

  private static final String DOCUMENTS = "/search/documents";
  private static final int BATCH = 200;

  private final Api api;

  SearchIndex(Api api) {
    this.api = api;
  }

  /** Adds or replaces documents. It fails if any is refused. */
  public Uni<Void> put(List<SearchDocument> documents) {
    List<Uni<Reply>> batches = new ArrayList<>();
    for (int from = 0; from < documents.size(); from += BATCH) {
      batches.add(
          api.call(
              "POST",
              DOCUMENTS,
              Map.of(
                  "documents", documents.subList(from, Math.min(from + BATCH, documents.size())))));
    }
    return io.smallrye.mutiny.Multi.createFrom()
        .iterable(batches)
        .onItem()
        .transformToUniAndConcatenate(batch -> batch)
        .invoke(SearchIndex::requireAllTaken)
        .collect()
        .last()
        .replaceWithVoid();
  }

  public Uni<Void> delete(String type, String id, long version) {
    return api.call(
            "DELETE",
            DOCUMENTS
                + "/"
                + Percent.encode(type)
                + "/"
                + Percent.encode(id)
                + "?version="
                + version,
            null)
        .replaceWithVoid();
  }

  private static void requireAllTaken(Reply reply) {
    JsonNode refused = reply.json().path("refused");
    if (!refused.isEmpty()) {
      throw new PlatformException(
          422, "Search refused " + refused.size() + " documents. The first: " + refused.get(0));
    }
  }
}
