package dev.inlay.search.index;

import dev.inlay.search.document.Document;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One index. Any thread may search it, but only one writes. */
public interface Index extends Closeable {
  /** The ranks of those keys that it holds, with every write so far. */
  Map<String, Long> ranks(Collection<String> keys) throws IOException;

  /**
   * Replaces documents, each of which ranks at least as high as the copy that is held.
   *
   * @return the reason for each that the engine would not take
   */
  Map<Document, String> put(Collection<Document> documents) throws IOException;

  /** Makes every write so far searchable. */
  void refresh() throws IOException;

  /** Makes every write so far durable, together with how far they reach. */
  void save(Checkpoint checkpoint) throws IOException;

  /** What was last saved; null if nothing was. */
  @Nullable Checkpoint saved() throws IOException;

  /** Makes this the published index, and deletes all others. */
  void publish() throws IOException;

  /** Throws if it has been deleted. */
  void check() throws IOException;

  Found search(Search search) throws IOException;
}
