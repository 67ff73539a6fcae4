package dev.inlay.search.lucene;

import dev.inlay.search.index.Clause;
import dev.inlay.search.index.Search;
import org.apache.lucene.document.LongField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.*;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;

/** Turns clauses into Lucene's queries. */
final class Queries {
  private Queries() {}

  static Query of(Search search) {
    BooleanQuery.Builder all = all(search.match()).add(ScopeQuery.of(search.scope()), Occur.FILTER);
    search.filters().forEach(filter -> all.add(of(filter), Occur.FILTER));
    return all.build();
  }

  static Query of(Clause clause) {
    if (clause instanceof Clause.Terms terms) {
      return terms.terms().size() == 1
          ? new TermQuery(new Term(terms.field().name(), terms.terms().get(0)))
          : new PhraseQuery(terms.field().name(), terms.terms().toArray(String[]::new));
    }
    if (clause instanceof Clause.Prefix prefix) {
      return new PrefixQuery(new Term(prefix.field().name(), prefix.start()));
    }
    if (clause instanceof Clause.Near near) {
      return new FuzzyQuery(
          new Term(near.field().name(), near.term()),
          near.edits(),
          0,
          FuzzyQuery.defaultMaxExpansions,
          true,
          MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE);
    }
    if (clause instanceof Clause.Among among) {
      return new TermInSetQuery(
          among.label().name(), among.values().stream().map(BytesRef::new).toList());
    }
    if (clause instanceof Clause.Dated dated) {
      return LongField.newRangeQuery(Rows.DATE, dated.from(), dated.to());
    }
    if (clause instanceof Clause.Any any) {
      BooleanQuery.Builder either = new BooleanQuery.Builder();
      any.clauses().forEach(part -> either.add(of(part), Occur.SHOULD));
      return either.build();
    }
    if (clause instanceof Clause.Boosted boosted) {
      return new BoostQuery(of(boosted.clause()), boosted.factor());
    }
    return all((Clause.All) clause).build();
  }

  private static BooleanQuery.Builder all(Clause.All clause) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    clause.required().forEach(part -> all.add(of(part), Occur.MUST));
    clause.excluded().forEach(part -> all.add(of(part), Occur.MUST_NOT));
    return all;
  }
}
