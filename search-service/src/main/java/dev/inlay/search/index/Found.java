package dev.inlay.search.index;

import dev.inlay.search.document.Document;
import java.util.List;
import java.util.Map;

/**
 * What a query found.
 *
 * @param total exact, however large
 * @param facets for each, at least its {@link Search#FACET_VALUES} commonest values
 */
public record Found(long total, List<Document> documents, Map<Label, Map<String, Long>> facets) {
  public static final Found NOTHING = new Found(0, List.of(), Map.of());
}
