package dev.inlay.search.log;

import dev.inlay.search.document.Document;
import java.time.Duration;
import java.util.List;

/** Documents in the order in which they were accepted. Every method blocks, or throws unchecked. */
public interface Log {
  /** Makes sure that the log exists, and gives its identity. */
  String open();

  /** The offset that the next record will get. */
  long end();

  Reader read(long offset);

  /** Returns once they are durable. */
  void append(List<Document> documents);

  /** Asks every replica for a new index, and gives the {@link Checkpoint#build} that answers. */
  long askForBuild();

  /** Lets the log drop one copy of a document, in its own time. */
  void forget(String key, long rank);

  /** Reads on from an offset. */
  interface Reader extends AutoCloseable {
    Batch next(Duration wait);

    @Override
    void close();
  }

  /**
   * Some records, or none.
   *
   * @param asked the offset after the last request for a new index among them; 0 if there is none
   * @param next the offset after them all
   * @param behind how many more are known to wait
   */
  record Batch(List<Document> documents, long asked, long next, long behind) {}
}
