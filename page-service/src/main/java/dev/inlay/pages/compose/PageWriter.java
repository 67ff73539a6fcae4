package dev.inlay.pages.compose;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.plan.Frame;
import dev.inlay.contracts.plan.PagePlan;
import dev.inlay.contracts.text.Html;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.visit.Viewing;
import dev.inlay.pages.visit.VisitSession;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes a page in document order. What is ready goes out in one write, and nothing more is taken
 * from the tree while the reader is behind.
 *
 * <p>A deferred block that isn't ready leaves a marker, and is written at the tail when it arrives,
 * where it can be read as it is. A script then moves it to its marker.
 */
final class PageWriter {

  private static final Buffer NOTHING = Buffer.buffer(0);

  private final FrameSink sink;
  private final Runnable onRoom = this::resumeAfterReader;
  private final Cancellation cancellation;
  private final VisitSession session;
  private final Supplier<String> deferScript;
  private final Promise<Void> done = Promise.promise();
  private final Deque<Piece> next = new ArrayDeque<>();
  private final Deque<List<Piece>> arrived = new ArrayDeque<>(2);
  private final Collection<String> assetsAlreadyThere;
  private final Set<String> assets = new HashSet<>();
  private Supplier<@Nullable PagePlan> plan = () -> null;
  private int deferred;
  private int outstanding;
  private boolean waitingAtTail;
  private boolean waitingForReader;

  PageWriter(
      Viewing visit,
      FrameSink sink,
      Collection<String> assetsAlreadyThere,
      Supplier<String> deferScript) {
    this.sink = sink;
    this.cancellation = visit.cancellation();
    this.session = visit.session();
    this.assetsAlreadyThere = assetsAlreadyThere;
    this.deferScript = deferScript;
  }

  /** Writes some pieces, and then the plan that is made when they are all in, if there is one. */
  Future<Void> write(List<Piece> page, Supplier<@Nullable PagePlan> afterwards) {
    plan = afterwards;
    push(page);

    cancellation.onCancel(done::tryComplete);
    advance();
    return done.future();
  }

  private void advance() {
    try {
      while (!cancellation.isCancelled() && !next.isEmpty()) {
        waitingForReader = sink.isFull(onRoom);
        if (waitingForReader || !take(next.pop())) {
          sink.flush();
          return;
        }
      }
      if (!cancellation.isCancelled()) {
        end();
      }
    } catch (RuntimeException bug) {
      done.tryFail(bug);
    }
  }

  private void end() {
    session
        .lateChanges()
        .forEach(change -> sink.add(Frame.SESSION, Buffer.buffer(Json.write(change))));
    PagePlan baked = plan.get();
    if (baked != null) {
      sink.add(Frame.PLAN, Buffer.buffer(Json.write(baked)));
    }
    sink.end();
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
      sink.add(Frame.BYTES, run.bytes());
    } else if (piece instanceof Piece.Once once) {
      String address = once.asset().address();
      if (!assetsAlreadyThere.contains(address) && assets.add(address)) {
        add(once.asset().html());
      }
    } else if (piece instanceof Piece.Personal own) {
      sink.add(Frame.TOKEN, Buffer.buffer(own.token().text()));
    } else if (piece instanceof Piece.Signal signal) {
      sink.add(signal.frame(), NOTHING);
    } else if (piece instanceof Placement block) {
      return takeBlock(block);
    } else {
      return takeTail(piece);
    }
    return true;
  }

  private boolean takeBlock(Placement block) {
    if (block.isDeferred() && !Placement.areSettled(List.of(block), heldUpBy(block))) {
      defer(block);
    } else if (block.content().isComplete()) {
      push(block.pieces());
    } else {
      next.push(block);
      block.content().onComplete(either -> advance());
      return false;
    }
    return true;
  }

  /** A block, and those within it that it has to wait for. */
  private static Predicate<Placement> heldUpBy(Placement block) {
    return other -> other.equals(block) || !other.isDeferred();
  }

  private void defer(Placement block) {
    int id = ++deferred;
    outstanding++;
    if (id == 1) {
      add("<script src=\"" + Html.escape(deferScript.get()) + "\" async></script>");
    }
    add("<template id=\"inlay-deferred-" + id + "\"></template>");
    Placement.settled(List.of(block), heldUpBy(block)).onComplete(either -> arrive(id, block));
  }

  private void arrive(int id, Placement block) {
    List<Piece> wrapped = new ArrayList<>();
    wrapped.add(Piece.Run.of("<inlay-deferred for=\"inlay-deferred-" + id + "\">"));
    wrapped.addAll(block.pieces());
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

  private void push(List<Piece> pieces) {
    for (int i = pieces.size() - 1; i >= 0; i--) {
      next.push(pieces.get(i));
    }
  }

  private void add(String html) {
    sink.add(Frame.BYTES, Buffer.buffer(html));
  }
}
