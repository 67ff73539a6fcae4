package dev.inlay.search.behaviour;

import dev.inlay.search.document.Document;
import dev.inlay.search.log.Log;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A log that can be compacted, lost and cut off, as Kafka's can. */
public final class MemoryLog implements Log {
  private static final int BATCH = 500;

  /** A null document is a request for a build, or the mark that a key is forgotten. */
  private record Entry(String key, Document document) {}

  private final TreeMap<Long, Entry> entries = new TreeMap<>();
  private String identity = "first";
  private long end;
  boolean down;

  @Override
  public String open() {
    reach();
    return identity;
  }

  @Override
  public long end() {
    return end;
  }

  @Override
  public void append(List<Document> documents) {
    documents.forEach(
        document ->
            entries.put(end++, new Entry(document.key() + " " + document.rank(), document)));
  }

  @Override
  public long askForBuild() {
    entries.put(end++, new Entry("build", null));
    return end;
  }

  @Override
  public void forget(String key, long rank) {
    entries.put(end++, new Entry(key + " " + rank, null));
  }

  @Override
  public Log.Reader read(long offset) {
    return new Log.Reader() {
      private long at = offset;

      @Override
      public Log.Batch next(Duration wait) {
        reach();
        List<Document> documents = new ArrayList<>();
        long asked = 0;
        long next = end;
        for (Map.Entry<Long, Entry> entry : entries.tailMap(at).entrySet()) {
          if (documents.size() == BATCH) {
            next = entry.getKey();
            break;
          }
          asked = entry.getValue().key().equals("build") ? entry.getKey() + 1 : asked;
          Stream.ofNullable(entry.getValue().document()).forEach(documents::add);
        }
        at = next;
        return new Log.Batch(documents, asked, at, end - at);
      }

      @Override
      public void close() {}
    };
  }

  /** Keeps the last record of each key, and gives the documents that are left. */
  List<Document> compact() {
    Set<String> seen = new HashSet<>();
    entries.descendingMap().values().removeIf(entry -> !seen.add(entry.key()));
    return entries.values().stream().map(Entry::document).filter(Objects::nonNull).toList();
  }

  /** Frees the memory of all records so far. */
  public void truncate() {
    entries.clear();
  }

  void lose() {
    entries.clear();
    end = 0;
    identity = "second";
  }

  private void reach() {
    if (down) {
      throw new IllegalStateException("The log is down");
    }
  }
}
