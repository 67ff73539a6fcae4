package dev.inlay.pages.wire;

import io.netty.channel.EventLoop;
import io.vertx.core.http.ConnectionPoolTooBusyException;
import io.vertx.core.impl.ContextInternal;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The connections to one origin. Each event loop keeps its own, and they share only the count of
 * those in use. A loop with none in use may always have one, so no loop waits for another.
 */
public final class Lines {
  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(30);

  /**
   * What an origin may cost.
   *
   * @param inUse connections that have a call on them
   * @param waiting calls that wait for one
   * @param headBytes of one answer
   */
  public record Bounds(int inUse, int waiting, int headBytes, long bodyBytes) {}

  private final Dialer dialer;
  private final URI origin;
  private final String authority;
  private final Bounds bounds;
  private final AtomicInteger inUse = new AtomicInteger();
  private final AtomicInteger queued = new AtomicInteger();
  private final Map<EventLoop, Shelf> shelves = new ConcurrentHashMap<>();

  public Lines(Dialer dialer, URI origin, Bounds bounds) {
    this.dialer = dialer;
    this.origin = origin;
    this.authority = origin.getHost() + (origin.getPort() < 0 ? "" : ":" + origin.getPort());
    this.bounds = bounds;
  }

  /** Gives a user a line, or a failure, now or later. Call this on the context's event loop. */
  public void lend(ContextInternal context, Line.User user) {
    Shelf shelf = shelves.get(context.nettyEventLoop());
    if (shelf == null) {
      shelf = new Shelf(context.unwrap());
      shelves.put(context.nettyEventLoop(), shelf);
    }
    shelf.lend(user);
  }

  /** One event loop's lines. The one that was used last is used next, so the surplus expires. */
  final class Shelf {
    private final ContextInternal context;
    private final Deque<Line> idle = new ArrayDeque<>();
    private final Deque<Line.User> waiting = new ArrayDeque<>();
    private int lent;
    private boolean sweeping;

    private Shelf(ContextInternal context) {
      this.context = context;
    }

    private void lend(Line.User user) {
      serveWaiting();
      if (waiting.isEmpty() && hasRoom()) {
        serve(user);
      } else if (queued.get() < bounds.waiting()) {
        queued.incrementAndGet();
        waiting.add(user);
      } else {
        user.onFailure(new ConnectionPoolTooBusyException("The queue is full"), false);
      }
    }

    private boolean hasRoom() {
      return lent == 0 || inUse.get() < bounds.inUse();
    }

    private void serveWaiting() {
      while (!waiting.isEmpty() && (hasRoom() || !waiting.element().isWaiting())) {
        queued.decrementAndGet();
        Line.User next = waiting.remove();
        if (next.isWaiting()) {
          serve(next);
        }
      }
    }

    private void serve(Line.User user) {
      lent++;
      inUse.incrementAndGet();
      Line line = idle.poll();
      if (line != null) {
        line.lendTo(user);
      } else {
        context.emit(user, this::dialFor);
      }
    }

    private void dialFor(Line.User user) {
      dialer
          .dial(origin)
          .map(place -> Line.before(place, this, authority, bounds))
          .onSuccess(
              line -> {
                if (user.isWaiting()) {
                  line.lendTo(user);
                } else {
                  takeBack(line);
                }
              })
          .onFailure(
              failure -> {
                release();
                user.onFailure(failure, false);
              });
    }

    /** Ends the loan of a line that can be used again. */
    void takeBack(Line line) {
      line.idleSince = System.nanoTime();
      idle.push(line);
      sweepLater();
      release();
    }

    /** Ends a loan. */
    void release() {
      lent--;
      inUse.decrementAndGet();
      serveWaiting();
    }

    /** Forgets an idle line that has closed. */
    void forget(Line line) {
      idle.removeLastOccurrence(line);
    }

    private void sweepLater() {
      if (!sweeping && !idle.isEmpty()) {
        sweeping = true;
        var unused =
            context.nettyEventLoop().schedule(this::sweep, IDLE_NANOS / 4, TimeUnit.NANOSECONDS);
      }
    }

    private void sweep() {
      sweeping = false;
      while (!idle.isEmpty() && System.nanoTime() - idle.getLast().idleSince > IDLE_NANOS) {
        idle.removeLast().hangUp();
      }
      sweepLater();
    }
  }
}
