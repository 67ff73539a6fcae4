package dev.inlay.search.lucene;

import dev.inlay.contracts.json.Json;
import dev.inlay.search.document.Document;
import dev.inlay.search.index.Checkpoint;
import dev.inlay.search.index.Found;
import dev.inlay.search.index.Index;
import dev.inlay.search.index.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.index.*;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.*;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** One index in one folder. */
final class LuceneIndex implements Index {
  private static final String CHECKPOINT = "checkpoint";
  private static final int MAX_UNSEEN = 20_000;
  private static final int BUFFER_MB = 32;
  private static final int MAX_TERM = 4_096;

  private final LuceneEngine engine;
  private final Path folder;
  private final IndexWriter writer;
  private final SearcherManager searchers;

  /** The ranks of what was written since the last refresh, which no searcher sees yet. */
  private final Map<String, Long> unseen = new HashMap<>();

  private LuceneIndex(LuceneEngine engine, Path folder, IndexWriter writer) throws IOException {
    this.engine = engine;
    this.folder = folder;
    this.writer = writer;
    this.searchers = new SearcherManager(writer, null);
  }

  static LuceneIndex create(LuceneEngine engine, Path folder) throws IOException {
    return start(engine, folder, IndexWriterConfig.OpenMode.CREATE);
  }

  /** Opens an index, and throws unless every file of it matches its checksum. */
  static LuceneIndex open(LuceneEngine engine, Path folder) throws IOException {
    try (Directory files = FSDirectory.open(folder);
        DirectoryReader reader = DirectoryReader.open(files)) {
      for (LeafReaderContext segment : reader.leaves()) {
        segment.reader().checkIntegrity();
      }
    }
    return start(engine, folder, IndexWriterConfig.OpenMode.APPEND);
  }

  private static LuceneIndex start(
      LuceneEngine engine, Path folder, IndexWriterConfig.OpenMode mode) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig(new WhitespaceAnalyzer(MAX_TERM))
            .setOpenMode(mode)
            .setCommitOnClose(false)
            .setRAMBufferSizeMB(BUFFER_MB);
    return new LuceneIndex(engine, folder, new IndexWriter(FSDirectory.open(folder), config));
  }

  @Override
  public Map<String, Long> ranks(Collection<String> keys) throws IOException {
    return withSearcher(
        searcher -> {
          Map<String, Long> ranks = new HashMap<>();
          for (String key : keys) {
            Long rank = unseen.containsKey(key) ? unseen.get(key) : rankOf(searcher, key);
            if (rank != null) {
              ranks.put(key, rank);
            }
          }
          return ranks;
        });
  }

  private static @Nullable Long rankOf(IndexSearcher searcher, String key) throws IOException {
    for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
      LeafReader reader = segment.reader();
      PostingsEnum copies = reader.postings(new Term(Rows.KEY, key), PostingsEnum.NONE);
      while (copies != null && copies.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        NumericDocValues ranks = DocValues.getNumeric(reader, Rows.RANK);
        if ((reader.getLiveDocs() == null || reader.getLiveDocs().get(copies.docID()))
            && ranks.advanceExact(copies.docID())) {
          return ranks.longValue();
        }
      }
    }
    return null;
  }

  @Override
  public Map<Document, String> put(Collection<Document> documents) throws IOException {
    Map<Document, String> refused = new HashMap<>();
    for (Document document : documents) {
      try {
        writer.updateDocument(new Term(Rows.KEY, document.key()), Rows.of(document));
        unseen.put(document.key(), document.rank());
      } catch (IllegalArgumentException unfit) {
        refused.put(document, String.valueOf(unfit.getMessage()));
      }
    }
    if (unseen.size() > MAX_UNSEEN) {
      refresh();
    }
    return refused;
  }

  @Override
  public void refresh() throws IOException {
    searchers.maybeRefreshBlocking();
    unseen.clear();
  }

  @Override
  public void save(Checkpoint checkpoint) throws IOException {
    writer.setLiveCommitData(Map.of(CHECKPOINT, Json.write(checkpoint)).entrySet());
    writer.commit();
  }

  @Override
  public @Nullable Checkpoint saved() {
    for (Map.Entry<String, String> entry : writer.getLiveCommitData()) {
      if (entry.getKey().equals(CHECKPOINT)) {
        return Json.read(entry.getValue(), Checkpoint.class);
      }
    }
    return null;
  }

  @Override
  public void publish() throws IOException {
    engine.publish(folder);
  }

  @Override
  public void check() throws IOException {
    if (!writer.isOpen()) {
      throw new IOException("The index in " + folder + " has failed", writer.getTragicException());
    }
    for (String file : SegmentInfos.readLatestCommit(writer.getDirectory()).files(true)) {
      if (!Files.exists(folder.resolve(file))) {
        throw new NoSuchFileException(folder.resolve(file).toString());
      }
    }
  }

  @Override
  public Found search(Search search) throws IOException {
    return withSearcher(searcher -> Searches.run(searcher, search));
  }

  private <T> T withSearcher(org.apache.lucene.util.IOFunction<IndexSearcher, T> work)
      throws IOException {
    IndexSearcher searcher = searchers.acquire();
    try {
      return work.apply(searcher);
    } finally {
      searchers.release(searcher);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(searchers, writer, writer.getDirectory());
  }
}
