package dev.inlay.kit.http;

import dev.inlay.kit.service.Deadline;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.streams.ReadStream;
import io.vertx.core.streams.WriteStream;
import java.util.function.UnaryOperator;

/** Copies a body from one stream to another in constant memory. Use it from one event loop. */
public final class Relay {
  /** Told of each step, so that the caller can keep a deadline or a count. */
  public interface Watcher {
    /** Returns what to write for a chunk. Throwing ends the relay with that failure. */
    Buffer onChunk(Buffer chunk);

    /** Called when the receiver is full, and again, with false, when it has room. */
    default void onWaiting(boolean waiting) {}
  }

  /** How far the source may run ahead of what has really left. */
  private static final int AHEAD = 128 * 1024;

  private final ReadStream<Buffer> from;
  private final WriteStream<Buffer> to;
  private final Watcher watcher;
  private final Promise<Void> done = Promise.promise();
  private long unsent;
  private boolean waiting;

  private Relay(ReadStream<Buffer> from, WriteStream<Buffer> to, Watcher watcher) {
    this.from = from;
    this.to = to;
    this.watcher = watcher;
  }

  /** A watcher whose deadline bounds the source's silence, but not the wait for the receiver. */
  public static Watcher keeping(Deadline silence, UnaryOperator<Buffer> transform) {
    return new Watcher() {
      @Override
      public Buffer onChunk(Buffer chunk) {
        silence.restart();
        return transform.apply(chunk);
      }

      @Override
      public void onWaiting(boolean waiting) {
        if (waiting) {
          silence.pause();
        } else {
          silence.restart();
        }
      }
    };
  }

  /** Completes when the source has ended. Ending or resetting the receiver is the caller's job. */
  public static Future<Void> copy(
      ReadStream<Buffer> from, WriteStream<Buffer> to, Watcher watcher) {
    Relay relay = new Relay(from, to, watcher);
    from.exceptionHandler(relay.done::tryFail)
        .endHandler(end -> relay.done.tryComplete())
        .handler(relay::pass)
        .resume();
    return relay.done.future();
  }

  // Unsent bytes are counted here because writeQueueFull() can't be relied on: an HTTP/2 client
  // measures its queue against its connection's window, which the gateway makes huge.
  private void pass(Buffer chunk) {
    if (done.future().isComplete()) {
      return;
    }
    try {
      Buffer out = watcher.onChunk(chunk);
      int length = out.length();
      if (length > 0) {
        unsent += length;
        to.write(out).onFailure(done::tryFail).onSuccess(written -> sent(length));
      }
    } catch (RuntimeException refused) {
      done.tryFail(refused);
    }
    if (unsent > AHEAD && !waiting && !done.future().isComplete()) {
      waiting = true;
      from.pause();
      watcher.onWaiting(true);
    }
  }

  private void sent(int length) {
    unsent -= length;
    if (waiting && unsent <= AHEAD / 2) {
      waiting = false;
      watcher.onWaiting(false);
      from.resume();
    }
  }

  /** Breaks off a response that has begun, so that nobody takes it for a whole one. */
  public static void abort(HttpServerRequest request) {
    if (request.version() == HttpVersion.HTTP_2) {
      request.response().reset(2);
    } else {
      request.connection().close();
    }
  }
}
