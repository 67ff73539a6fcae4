package dev.inlay.pages.compose;

import dev.inlay.contracts.text.Html;
import dev.inlay.pages.addon.Cancellation;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes a page in document order. What is ready goes out in one write, and nothing more is taken
 * from the tree while the reader is behind.
 *
 * <p>A deferred block that isn't ready leaves a marker, and is written at the tail when it arrives,
 * where it can be read as it is. A script then moves it to its marker.
 */
final class PageWriter {
  private static final int BATCH = 64 * 1024;

  private final HttpServerResponse response;
  private final Cancellation cancellation;
  private final Supplier<String> deferScript;
  private final Promise<Void> done = Promise.promise();
  private final Deque<Piece> next = new ArrayDeque<>();
  private final Deque<List<Piece>> arrived = new ArrayDeque<>();
  private final Set<String> assets = new HashSet<>();
  private final List<Buffer> batch = new ArrayList<>();
  private int batched;
  private int deferred;
  private int outstanding;
  private boolean waitingAtTail;
  private boolean waitingForReader;

  PageWriter(HttpServerResponse response, Cancellation cancellation, Supplier<String> deferScript) {
    this.response = response;
    this.cancellation = cancellation;
    this.deferScript = deferScript;
  }

  Future<Void> write(List<Piece> page) {
    push(page);
    response.drainHandler(room -> resumeAfterReader());
    advance();
    return done.future();
  }

  private void advance() {
    while (!cancellation.isCancelled() && !next.isEmpty()) {
      if (batched >= BATCH) {
        flush();
      }
      if (response.headWritten() && response.writeQueueFull()) {
        waitingForReader = true;
        return;
      }
      if (!take(next.pop())) {
        flush();
        return;
      }
    }
    if (!cancellation.isCancelled()) {
      response.end(drain());
    }
    done.tryComplete();
  }

  private void resumeAfterReader() {
    if (waitingForReader) {
      waitingForReader = false;
      advance();
    }
  }

  /** False if the writer must wait, in which case something will call {@link #advance} again. */
  private boolean take(Piece piece) {
    if (piece instanceof Piece.Run run) {
      add(run.bytes());
    } else if (piece instanceof Piece.Once once) {
      if (assets.add(once.asset().address())) {
        add(Buffer.buffer(once.asset().html()));
      }
    } else if (piece instanceof Piece.Pending block) {
      return takeBlock(block);
    } else {
      return takeTail(piece);
    }
    return true;
  }

  private boolean takeBlock(Piece.Pending block) {
    if (block.defer() && !isSettled(block)) {
      defer(block);
    } else if (block.content().isComplete()) {
      push(contentOf(block));
    } else {
      next.push(block);
      block.content().onComplete(either -> advance());
      return false;
    }
    return true;
  }

  private void defer(Piece.Pending block) {
    int id = ++deferred;
    outstanding++;
    if (id == 1) {
      add(Buffer.buffer("<script src=\"" + Html.escape(deferScript.get()) + "\" async></script>"));
    }
    add(Buffer.buffer("<template id=\"inlay-deferred-" + id + "\"></template>"));
    settled(block).onComplete(either -> arrive(id, block));
  }

  private void arrive(int id, Piece.Pending block) {
    List<Piece> wrapped = new ArrayList<>();
    wrapped.add(Piece.Run.of("<inlay-deferred for=\"inlay-deferred-" + id + "\">"));
    wrapped.addAll(contentOf(block));
    wrapped.add(Piece.Run.of("</inlay-deferred><inlay-arrived></inlay-arrived>"));
    arrived.add(wrapped);
    if (waitingAtTail) {
      waitingAtTail = false;
      advance();
    }
  }

  private boolean takeTail(Piece tail) {
    if (outstanding == 0) {
      return true;
    }
    next.push(tail);
    waitingAtTail = arrived.isEmpty();
    if (!waitingAtTail) {
      outstanding--;
      push(arrived.remove());
    }
    return !waitingAtTail;
  }

  /** Whether a block can be written without waiting for it or for any block inside it. */
  private static boolean isSettled(Piece.Pending block) {
    return block.content().isComplete() && inner(block).allMatch(PageWriter::isSettled);
  }

  private static Future<?> settled(Piece.Pending block) {
    return block
        .content()
        .transform(either -> Future.join(inner(block).map(PageWriter::settled).toList()));
  }

  private static Stream<Piece.Pending> inner(Piece.Pending block) {
    return contentOf(block).stream()
        .filter(Piece.Pending.class::isInstance)
        .map(Piece.Pending.class::cast)
        .filter(child -> !child.defer());
  }

  private static List<Piece> contentOf(Piece.Pending block) {
    return block.content().succeeded() ? block.content().result() : List.of();
  }

  private void push(List<Piece> pieces) {
    for (int i = pieces.size() - 1; i >= 0; i--) {
      next.push(pieces.get(i));
    }
  }

  private void add(Buffer bytes) {
    batch.add(bytes);
    batched += bytes.length();
  }

  private void flush() {
    if (batched > 0) {
      if (!response.headWritten()) {
        response.setChunked(true);
      }
      response.write(drain());
    }
  }

  private Buffer drain() {
    Buffer all = Buffer.buffer(batched);
    batch.forEach(all::appendBuffer);
    batch.clear();
    batched = 0;
    return all;
  }
}
