package dev.inlay.search.lucene;

import dev.inlay.contracts.json.Json;
import dev.inlay.search.document.Document;
import dev.inlay.search.index.Found;
import dev.inlay.search.index.Label;
import dev.inlay.search.index.Search;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.*;
import org.apache.lucene.search.Collector;

/** Runs a search in one pass over its matches. */
final class Searches {
  private static final SortField TIE = new SortField(Rows.TIE, SortField.Type.LONG);
  private static final Sort BEST = new Sort(SortField.FIELD_SCORE, TIE);
  private static final Sort NEWEST =
      new Sort(new SortField(Rows.NEWEST, SortField.Type.LONG, true), TIE);

  private Searches() {}

  static Found run(IndexSearcher searcher, Search search) throws IOException {
    int wanted = search.offset() + search.limit();
    TopFieldCollector top =
        new TopFieldCollectorManager(
                search.byDate() ? NEWEST : BEST,
                Math.max(1, wanted),
                null,
                Integer.MAX_VALUE,
                false)
            .newCollector();
    List<FacetCounter> counters =
        search.facets() ? Label.FACETS.stream().map(FacetCounter::new).toList() : List.of();
    List<Collector> all = new ArrayList<>(counters);
    all.add(top);
    searcher.search(Queries.of(search), new Single(MultiCollector.wrap(all)));

    StoredFields stored = searcher.storedFields();
    List<Document> documents = new ArrayList<>();
    for (ScoreDoc hit : top.topDocs(search.offset(), search.limit()).scoreDocs) {
      documents.add(Json.read(stored.document(hit.doc).get(Rows.JSON), Document.class));
    }
    return new Found(
        top.getTotalHits(),
        documents,
        counters.stream().collect(Collectors.toMap(FacetCounter::label, FacetCounter::totals)));
  }

  /** A searcher with no executor asks for one collector. */
  private record Single(Collector collector) implements CollectorManager<Collector, Collector> {
    @Override
    public Collector newCollector() {
      return collector;
    }

    @Override
    public Collector reduce(Collection<Collector> collectors) {
      return collector;
    }
  }
}
