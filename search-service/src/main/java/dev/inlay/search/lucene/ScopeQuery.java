package dev.inlay.search.lucene;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.search.index.Clause;
import dev.inlay.search.index.Scope;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.*;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;

/**
 * A scope's documents, worked out once for each segment and then kept as one bit each. So
 * permissions cost a query the same however many pages and groups there are.
 */
final class ScopeQuery extends Query {
  private static final int MAX_SCOPES = 256;
  private static final Cache<Scope, ScopeQuery> KNOWN =
      Caffeine.newBuilder().weakKeys().maximumSize(MAX_SCOPES).build();

  private final Query conditions;

  /** An entry goes with its segment. */
  private final Cache<Object, FixedBitSet> bySegment = Caffeine.newBuilder().weakKeys().build();

  private ScopeQuery(Scope scope) {
    this.conditions = Queries.of(new Clause.All(scope.conditions(), List.of()));
  }

  static Query of(Scope scope) {
    return KNOWN.get(scope, ScopeQuery::new);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) {
    return new ConstantScoreWeight(this, boost) {
      @Override
      public Scorer scorer(LeafReaderContext segment) throws IOException {
        FixedBitSet bits = bitsOf(searcher, segment);
        return new ConstantScoreScorer(
            this, score(), mode, new BitSetIterator(bits, bits.length()));
      }

      @Override
      public boolean isCacheable(LeafReaderContext segment) {
        return false;
      }
    };
  }

  private FixedBitSet bitsOf(IndexSearcher searcher, LeafReaderContext segment) throws IOException {
    Object key = segment.reader().getCoreCacheHelper().getKey();
    FixedBitSet bits = bySegment.getIfPresent(key);
    if (bits == null) {
      bits = new FixedBitSet(segment.reader().maxDoc());
      Scorer matches =
          searcher
              .createWeight(searcher.rewrite(conditions), ScoreMode.COMPLETE_NO_SCORES, 1)
              .scorer(segment);
      if (matches != null) {
        bits.or(matches.iterator());
      }
      bySegment.put(key, bits);
    }
    return bits;
  }

  @Override
  public void visit(QueryVisitor visitor) {
    visitor.visitLeaf(this);
  }

  @Override
  public String toString(String field) {
    return "scope";
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
