package dev.inlay.search.lucene;

import dev.inlay.search.index.Label;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;

/** Counts one label's values among the matches: by ordinal within a segment, then by name. */
final class FacetCounter extends SimpleCollector {
  private final Label label;
  private final Map<String, Long> totals = new HashMap<>();
  private SortedDocValues values = DocValues.emptySorted();
  private int[] counts = {};

  FacetCounter(Label label) {
    this.label = label;
  }

  Label label() {
    return label;
  }

  Map<String, Long> totals() {
    return totals;
  }

  @Override
  protected void doSetNextReader(LeafReaderContext segment) throws IOException {
    values = DocValues.getSorted(segment.reader(), label.name());
    counts = new int[values.getValueCount()];
  }

  @Override
  public void collect(int document) throws IOException {
    if (values.advanceExact(document)) {
      counts[values.ordValue()]++;
    }
  }

  @Override
  public void finish() throws IOException {
    for (int ordinal = 0; ordinal < counts.length; ordinal++) {
      if (counts[ordinal] > 0) {
        totals.merge(values.lookupOrd(ordinal).utf8ToString(), (long) counts[ordinal], Long::sum);
      }
    }
  }

  @Override
  public ScoreMode scoreMode() {
    return ScoreMode.COMPLETE_NO_SCORES;
  }
}
