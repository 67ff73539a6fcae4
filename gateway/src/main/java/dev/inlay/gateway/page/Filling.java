package dev.inlay.gateway.page;

import dev.inlay.contracts.plan.Frame;
import dev.inlay.gateway.cache.CachedPage;
import dev.inlay.kit.holes.Order;
import dev.inlay.kit.http.Relay;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A page that waits for its holes, which come in a batch. Use it from its own event loop. */
final class Filling {
  /**
   * One write costs less than two, so a part of a page waits this long for the rest. The top does
   * only if its holes came that soon the last time.
   */
  static final long MOMENT_MS = 20;

  /** How far its holes may run ahead of the visitor before they are asked to wait. */
  private static final int AHEAD = 128 * 1024;

  /** The same, where they can't be asked, because other pages share their stream. */
  private static final int FAR_AHEAD = 16 << 20;

  private final Order order;
  private final CachedPage page;
  private final Assembly assembly;
  private final HttpServerRequest request;
  private final Promise<@Nullable MultiMap> filled = Promise.promise();
  private final long began = System.nanoTime();
  private Runnable onChange = () -> {};
  private @Nullable MultiMap headers;

  private boolean over;
  private long received;
  private long held;
  private long unsent;

  Filling(Order order, CachedPage page, Assembly assembly, HttpServerRequest request) {
    this.order = order;
    this.page = page;
    this.assembly = assembly;
    this.request = request;
  }

  Order order() {
    return order;
  }

  int liveBlocks() {
    return page.liveBlocks();
  }

  /** Large holes get a stream of their own, so that a slow reader can hold it up. */
  boolean travelsAlone() {
    return !page.hasSmallHoles();
  }

  /** Completes when no more will come, with the headers that came for it, if any did. */
  Future<@Nullable MultiMap> filled() {
    return filled.future();
  }

  /**
   * Sends the top, unless it is held. {@code changed} hears when the visitor falls behind, catches
   * up or leaves.
   */
  void begin(Runnable changed) {
    onChange = changed;
    if (request.response().closed()) {
      end();
      return;
    }
    request.response().closeHandler(closed -> leave());
    if (!page.isQuick()) {
      flush();
    }
  }

  boolean isOver() {
    return over;
  }

  boolean isBehind() {
    return unsent > AHEAD;
  }

  void take(Frame frame, Buffer content) {
    if (over) {
      return;
    }
    received += content.length();
    held += content.length();
    switch (frame) {
      case HEADER -> addHeader(content.toString());
      case END -> {
        page.noteHoles(
            System.nanoTime() - began < TimeUnit.MILLISECONDS.toNanos(MOMENT_MS),
            received <= AHEAD);
        end();
      }
      default -> assembly.take(frame, content);
    }
    if (held > AHEAD) {
      flush();
    }
  }

  private void addHeader(String line) {
    int colon = line.indexOf(':');
    headers = headers == null ? HttpHeaders.headers() : headers;
    headers.add(line.substring(0, colon), line.substring(colon + 1));
  }

  /** Writes what is ready. */
  void flush() {
    held = 0;
    if (over || request.response().closed()) {
      return;
    }
    Buffer ready = assembly.ready();
    int length = ready.length();
    if (length == 0) {
      return;
    }
    boolean hopeless = unsent > FAR_AHEAD;
    unsent += length;
    request.response().write(ready).onComplete(either -> sent(length));
    if (hopeless) {
      page.noteHoles(false, false);
      Relay.abort(request);
    } else if (isBehind()) {
      onChange.run();
    }
  }

  private void sent(int length) {
    boolean was = isBehind();
    unsent -= length;
    if (was && !isBehind()) {
      onChange.run();
    }
  }

  private void leave() {
    end();
    onChange.run();
  }

  /** Ends the wait. Holes that have not come get their fallbacks. */
  void end() {
    if (!over) {
      over = true;
      filled.complete(headers);
    }
  }
}
