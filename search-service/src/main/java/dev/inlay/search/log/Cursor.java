package dev.inlay.search.log;

import dev.inlay.search.document.Document;
import dev.inlay.search.index.Checkpoint;
import dev.inlay.search.index.Index;
import dev.inlay.search.text.Stemmer;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An index, and its place in the log. Only the follower's thread moves it. */
final class Cursor {
  private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final Index index;
  private final Log log;
  private final Predicate<Document> obsolete;
  private final Consumer<Refusal> setAside;
  private volatile Checkpoint at;
  private volatile long behind;
  private @Nullable Checkpoint saved;
  private long savedAt = System.nanoTime();
  private Log.@Nullable Reader reader;

  Cursor(
      Index index,
      Checkpoint at,
      Log log,
      Predicate<Document> obsolete,
      Consumer<Refusal> setAside) {
    this.index = index;
    this.at = at;
    this.log = log;
    this.obsolete = obsolete;
    this.setAside = setAside;
  }

  Index index() {
    return index;
  }

  Checkpoint at() {
    return at;
  }

  long behind() {
    return behind;
  }

  /** Takes in one batch, and says whether it held documents. */
  boolean advance(Duration wait) throws IOException {
    if (reader == null) {
      reader = log.read(at.offset());
    }
    Log.Batch batch = reader.next(wait);
    Set<String> stemmers = new HashSet<>(at.stemmers());
    if (!batch.documents().isEmpty()) {
      apply(batch.documents())
          .forEach(document -> stemmers.add(Stemmer.nameFor(document.language())));
    }
    at =
        new Checkpoint(
            at.format(),
            at.log(),
            batch.next(),
            at.build(),
            Math.max(at.asked(), batch.asked()),
            Set.copyOf(stemmers));
    behind = batch.behind();
    if (System.nanoTime() - savedAt > SAVE_NANOS) {
      save();
    }
    return !batch.documents().isEmpty();
  }

  private Collection<Document> apply(List<Document> documents) throws IOException {
    Map<String, Long> held = index.ranks(documents.stream().map(Document::key).distinct().toList());
    Map<String, Document> winners = new LinkedHashMap<>();
    for (Document document : documents) {
      Document rival = winners.get(document.key());
      long toBeat = rival != null ? rival.rank() : held.getOrDefault(document.key(), -1L);
      if (document.rank() < toBeat || obsolete.test(document)) {
        log.forget(document.key(), document.rank());
        continue;
      }
      if (toBeat >= 0 && toBeat < document.rank()) {
        log.forget(document.key(), toBeat);
      }
      winners.put(document.key(), document);
    }
    if (!winners.isEmpty()) {
      index
          .put(winners.values())
          .forEach(
              (document, reason) ->
                  setAside.accept(
                      Refusal.now(
                          document.addon(), document.type() + "/" + document.id(), reason)));
    }
    return winners.values();
  }

  void save() throws IOException {
    if (!at.equals(saved)) {
      index.save(at);
      saved = at;
    }
    savedAt = System.nanoTime();
  }

  /** Lets go of the log. The next step reads on from the last batch that was wholly taken in. */
  void pause() {
    Log.Reader open = reader;
    reader = null;
    if (open != null) {
      open.close();
    }
  }
}
