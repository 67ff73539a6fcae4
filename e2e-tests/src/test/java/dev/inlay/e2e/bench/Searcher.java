package dev.inlay.e2e.bench;

import java.sql.SQLException;
import java.util.List;

/** One side of the search benchmark. */
interface Searcher extends AutoCloseable {
  String name();

  /** The process whose memory counts, with its children. */
  long pid();

  /** Returns once all of them are durable and can be found. */
  void add(List<Corpus.Article> articles) throws Exception;

  /** Housekeeping after a load, which is not timed. */
  default void settle() throws Exception {}

  /** Fetches a guest's ten best hits with their snippets, and gives the exact total. */
  long search(Corpus.Ask ask) throws Exception;

  @Override
  void close() throws SQLException;
}
