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

  private Relay() {}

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
    Promise<Void> done = Promise.promise();
    from.exceptionHandler(done::tryFail);
    from.endHandler(end -> done.tryComplete());
    from.handler(
        chunk -> {
          try {
            if (!done.future().isComplete()) {
              write(watcher.onChunk(chunk), from, to, watcher);
            }
          } catch (RuntimeException refused) {
            done.tryFail(refused);
          }
        });
    from.resume();
    return done.future();
  }

  private static void write(
      Buffer chunk, ReadStream<Buffer> from, WriteStream<Buffer> to, Watcher watcher) {
    if (chunk.length() == 0) {
      return;
    }
    to.write(chunk);
    if (to.writeQueueFull()) {
      from.pause();
      watcher.onWaiting(true);
      to.drainHandler(
          room -> {
            watcher.onWaiting(false);
            from.resume();
          });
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
